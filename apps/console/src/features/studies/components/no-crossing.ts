/** Why a capture or a survey may hold requests, and yet none that a version would screen. */
export const WHY_NO_CROSSING =
  'Check the version’s peers and home realms. A sender that matches no peer counts as home if it gives a home realm.';
