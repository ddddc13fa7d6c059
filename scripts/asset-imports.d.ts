declare module "*.hbs" {
  const specification: TemplateSpecification;
  export default specification;
}

declare module "*?raw" {
  const text: string;
  export default text;
}

declare module "*?script" {
  const code: string;
  export default code;
}
