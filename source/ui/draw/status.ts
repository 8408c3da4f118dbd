// The lines under the chart of the Best view.
import type {Session} from '../state/session.js';
import {compareRuns, describeRun, failureOf} from './captions.js';
import {strokeSamples} from './plot.js';
import {blankLines, fit, wrap, wrapFirstFitting, wrapSentences} from './text.js';
import {theme} from './theme.js';

const stateHeight = 2;

/** While the run goes on, every frame has as many lines, so that the chart keeps still. Only a failure takes more. */
export function statusLines(session: Session, width: number, mostLines: number): string[] {
	const {notices, run, search, recalled} = session;
	const {previous} = session.experiment;
	const comparison = previous
		? [
				theme.notice(fit(`${strokeSamples.dotted} before: ${previous.label}`, width)),
				fit(compareRuns(previous.run, run), width),
			]
		: [];
	// The dotted line always needs its name.
	const label = comparison.slice(0, 1);
	const logged = session.host.logged.slice(-1).map((line) => theme.notice(fit(`Printed: ${line}`, width)));
	const failure = recalled ? undefined : failureOf(session);
	if (failure) {
		const {cause, shortCause, advice} = failure;
		const keys = search.fault
			? ''
			: `Press o for the settings${search.impossible ? ', or a or d to change the words' : ''}.`;
		const versions = [
			[cause, advice, keys],
			[cause, advice],
			[shortCause, advice, keys],
			[shortCause, advice],
			[shortCause],
		].map((sentences) => sentences.filter(Boolean).join(' '));
		const lines = [...label, ...wrapFirstFitting(versions, width, mostLines - label.length)];
		return lines.length < mostLines ? [...lines, ...logged] : lines;
	}

	const state = wrapSentences(describeRun(session), width, stateHeight);
	const notice = notices.length > 1 ? `${notices.length} notices (see ?): ${notices[0]}` : `Notice: ${notices[0]}`;
	const noticeLines = notices.length === 0 || previous ? [] : wrap(notice, width, 2).map((line) => theme.notice(line));
	const rest = [...state, ...blankLines(stateHeight - state.length), ...(logged.length > 0 ? logged : noticeLines)];
	// The figures of the two runs give way to the chart, which shows both runs.
	return [...(comparison.length + rest.length <= mostLines ? comparison : label), ...rest];
}
