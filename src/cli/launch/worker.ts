import { loadProgram } from "./loadProgram.js";

void loadProgram(__dirname).parts.worker();
