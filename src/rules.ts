import noTelescopingConstructor from "./rules/no-telescoping-constructor.js";

export const rules = {
  "no-telescoping-constructor": noTelescopingConstructor,
};
