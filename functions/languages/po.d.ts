declare module "*.po" {
  const translations: import("./conventions.js").Translations;
  export default translations;
}
