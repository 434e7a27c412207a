/** @type {import('next').NextConfig} */
export default {
  // Has Next pick out the part of itself that serves pages, for scripts/embed-next.js.
  output: 'standalone',
  poweredByHeader: false,
  // The type check is a step of its own, over the server's code too.
  typescript: { ignoreBuildErrors: true },
  images: { unoptimized: true },
  agentRules: false,
  // A browser asks for this if it finds no icon in the head, as happens for a moment between two pages.
  rewrites: async () => [{ source: '/favicon.ico', destination: '/icon.svg' }],
};
