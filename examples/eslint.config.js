import { defineConfig } from "eslint/config";
import idioms from "eslint-plugin-idioms";

export default defineConfig(idioms.configs.typed, idioms.configs.recommended);
