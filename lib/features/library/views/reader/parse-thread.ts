import { connect } from "../../shelf/remote";
import { readNote } from "./note/read-note";

const parser = { readNote };
export type Parser = typeof parser;

connect(self, () => parser);
