export default {
  viewer: `
    session.me session.changePassword settings.get audit.list
    engines.list sites.list peers.list
    versions.list versions.get versions.export versions.check versions.diff
    promotions.history promotions.pending trials.report approvals.list
    tables.rows transfer.exportTable dictionary.list gettingStarted.operators`,
  operator: `
    versions.create versions.copy versions.delete tables.insert tables.update tables.delete
    tables.loadS6aAvpLists
    transfer.preview transfer.import transfer.previewVersion transfer.importVersion
    dictionary.preview dictionary.import
    gettingStarted.preview gettingStarted.create gettingStarted.previewPartners gettingStarted.addPartners`,
  engineer: `
    versions.promote versions.confirm versions.rollBack trials.run trials.end
    approvals.request approvals.approve approvals.reject approvals.withdraw
    engines.disable engines.enable engines.forget sites.disable sites.enable
    peers.takeOutOfService peers.returnToService engineTokens.list engineTokens.create engineTokens.revoke`,
  administrator: `
    users.list users.create users.update users.resetPassword users.delete
    apiKeys.list apiKeys.create apiKeys.revoke settings.set`,
};
