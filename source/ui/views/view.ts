import type {Size} from '../draw/text.js';
import type {Session} from '../state/session.js';

/** A view fills the size that it is given, which is at least 80×21. */
export type ViewProps = {readonly session: Session} & Size;
