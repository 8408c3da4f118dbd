import {useStdin} from 'ink';
import {useLayoutEffect} from 'react';
import {escapeDelay, KeyDecoder, type Key} from './key-decoder.js';

// In milliseconds. A held key first repeats after up to two thirds of a second.
const repeatGap = 750;

/** Calls back once for each key. `held` says that it only repeats the one before. */
export function useKeys(onKey: (key: Key, held: boolean) => void): void {
	const {stdin} = useStdin();
	useLayoutEffect(() => {
		const decoder = new KeyDecoder();
		let last = {name: '', time: 0};
		let timer: NodeJS.Timeout | undefined;
		const tell = (key: Key): void => {
			const isHeld = key.name === last.name && performance.now() - last.time < repeatGap;
			onKey(key, isHeld);
			last = {name: key.name, time: performance.now()};
		};

		const onData = (input: string): void => {
			clearTimeout(timer);
			for (const key of decoder.read(input, performance.now())) {
				tell(key);
			}

			if (decoder.endsInEscape) {
				timer = setTimeout(() => {
					tell(decoder.takeEscape());
				}, escapeDelay);
			}
		};

		stdin.setEncoding('utf8');
		stdin.on('data', onData);
		return () => {
			clearTimeout(timer);
			stdin.off('data', onData);
			stdin.pause();
		};
	}, [onKey, stdin]);
}
