export default {
  viewer: 'shadows.get',
  operator: `
    captures.list captures.upload captures.delete whatIfs.list whatIfs.run whatIfs.get
    changedMessages.list changedMessages.decode surveys.list proposals.list proposals.accept exceptions.draft`,
  engineer: 'shadows.start shadows.stop surveys.start surveys.stop',
};
