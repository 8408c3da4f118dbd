// Chooses the view, and gives it the parts of the session that it draws.
import type {ReactElement} from 'react';
import {explanationOf} from './draw/no-crossword.js';
import type {Size} from './draw/text.js';
import {helpOnKeys} from './state/keys.js';
import type {Session} from './state/session.js';
import {BestView} from './views/best.js';
import {BreedingView} from './views/breeding.js';
import {CompareView} from './views/compare.js';
import {EmptyView} from './views/empty.js';
import {HelpView} from './views/help.js';
import {PopulationView} from './views/population.js';
import {PreviewView} from './views/preview.js';
import {SettingsView} from './views/settings.js';
import {WordsView} from './views/words.js';

type Props = {readonly session: Session} & Size;

/** It fills the size that it is given, which is at least 80×21. A dialog takes the place of the view. */
export function Body({session, ...size}: Props): ReactElement {
	const {mode, lesson, experiment, notices} = session;
	if (mode.name === 'help') {
		return <HelpView keys={helpOnKeys(lesson !== undefined)} run={experiment.stage?.run} notices={notices} {...size} />;
	}

	if (mode.name === 'preview') {
		return <PreviewView chooser={mode.chooser} {...size} />;
	}

	if (!session.hasRun) {
		return <EmptyView list={session.list} isTyping={mode.name === 'typing'} width={size.width} />;
	}

	const {scene, search, selected} = session;
	if (mode.name === 'settings') {
		const explanation = lesson ? undefined : explanationOf(search);
		return <SettingsView panel={mode.panel} scene={scene} explanation={explanation} {...size} />;
	}

	const {previous} = experiment;
	switch (session.view) {
		case 'Best': {
			const standing = {search, previous, notices, printed: session.host.logged.at(-1), givesAdvice: !lesson};
			return <BestView scene={scene} standing={standing} {...size} />;
		}

		case 'Population': {
			const {run, entries} = scene;
			return (
				<PopulationView run={run} entries={entries} previous={previous?.run} chosen={selected.individual} {...size} />
			);
		}

		case 'Breeding': {
			return <BreedingView scene={scene} chosen={selected.child} {...size} />;
		}

		case 'Words': {
			return <WordsView scene={scene} chosen={selected.word} {...size} />;
		}

		case 'Compare': {
			return <CompareView race={experiment.race} {...size} />;
		}
	}
}
