// The words that label a list's parts, in the main European languages. They are compared without case or accents.
import {courseAlphabet, lettersOf} from './alphabet.js';

const plain = (text: string): string => lettersOf(text.slice(0, 60), courseAlphabet).replaceAll('"', '').trim();

/** Made on first use, since a plain list needs few of these. */
function names(list: string): (text: string) => boolean {
	let known: Set<string> | undefined;
	return (text) => {
		known ??= new Set(lettersOf(list, courseAlphabet).split(/\s+/));
		return known.has(plain(text));
	};
}

const namesAnswer = names(`word words answer answers term terms entry solution solutions vocabulary front
	wort wörter begriff antwort lösung lösungswort vokabel mot mots terme réponse palabra palabras término respuesta solución
	parola termine risposta soluzione palavra palavras termo resposta woord woorden antwoord begrip słowo hasło wyraz odpowiedź
	slovo pojem odpověď ord svar sana vastaus szó válasz cuvânt răspuns kelime sözcük cevap слово термин ответ відповідь λέξη απάντηση`);

const namesClue =
	names(`clue clues hint hints definition definitions meaning meanings description descriptions question questions translation back
	hinweis bedeutung frage erklärung beschreibung übersetzung indice signification traduction pista pistas definición significado pregunta
	descripción traducción definizione indizio significato domanda traduzione definição dica pergunta tradução definitie omschrijving betekenis
	vraag vertaling aanwijzing definicja podpowiedź znaczenie pytanie opis tłumaczenie definice nápověda význam otázka ledtråd betydelse fråga
	förklaring forklaring betydning spørsmål spørgsmål vihje määritelmä kysymys meghatározás jelentés kérdés indiciu întrebare tanım ipucu anlam soru
	определение подсказка значение вопрос перевод визначення питання ορισμός ερώτηση σημασία`);

const namesOther = names(
	'# no no. nr nr. number id index length letters note notes tag tags category topic level nummer numéro número n° nº № kategorie catégorie categoría',
);

export const namesLanguage =
	names(`english german french spanish italian portuguese dutch polish czech swedish danish norwegian finnish hungarian romanian
	turkish russian ukrainian greek latin irish welsh catalan chinese japanese korean arabic hebrew hindi
	deutsch englisch französisch spanisch italienisch latein russisch français anglais allemand espagnol italien español inglés alemán francés
	italiano inglese tedesco francese spagnolo português nederlands engels duits frans polski angielski niemiecki čeština angličtina svenska engelska
	dansk norsk engelsk suomi englanti magyar angol română türkçe ingilizce русский английский українська ελληνικά αγγλικά`);

/** The labels of a form for the pupil to fill in. */
export const namesField =
	names(`name date class period grade teacher score student pupil datum klasse nom prénom classe nombre fecha clase curso
	nome data turma naam klas imię klasa имя дата класс`);

export const namesTotal = names('total totals count sum summe gesamt insgesamt totale totaal razem suma итого всего');

export const namesDirection =
	names(`across down horizontal vertical horizontally vertically waagerecht waagrecht senkrecht horizontalement verticalement
	horizontales verticales orizzontali verticali horizontais verticais horizontaal verticaal poziomo pionowo`);

export const namesGrammar = names(
	'noun verb adjective adverb pronoun preposition conjunction phrase n v adj adv prep pl sg m f n. v. adj. adv. prep. pl. sg. m. f.',
);

/** Articles and the like, with which a vocabulary list writes one word as two. */
export const namesParticle = names('to der die das el la los las le les un une una il lo gli de het en ett');

export type Role = 'answer' | 'clue' | 'other';

/** A name of several words, such as `English word`, counts if all of them are known. */
export function roleOf(name: string): Role | undefined {
	const parts = plain(name)
		.replace(/ ?\(.*\)$|:$/, '')
		.split(/[ _]+/)
		.filter(Boolean);
	const roles = parts.map((part): Role | undefined =>
		namesAnswer(part) ? 'answer' : namesClue(part) ? 'clue' : undefined,
	);
	const isKnown =
		parts.length <= 3 &&
		parts.every(
			(part, place) => roles[place] !== undefined || namesOther(part) || (parts.length > 1 && namesLanguage(part)),
		);
	if (!isKnown || parts.some((part) => namesOther(part))) {
		return isKnown ? 'other' : undefined;
	}

	return parts.length === 0 ? 'other' : roles.findLast(Boolean);
}

export const isSameName = (a: string, b: string): boolean => plain(a) === plain(b);

/** Whether these cells name the columns below them. */
export function isHeader(cells: readonly string[]): boolean {
	const filled = cells.filter((cell) => cell.trim() !== '');
	if (filled.length < 2 || filled.length > 40) {
		return false;
	}

	const roles = cells.map((cell) => roleOf(cell));
	const clue = cells[roles.indexOf('clue')] as string | undefined;
	const isCapitalised = filled.every((cell) => /^[\s"]*[^\s"\p{Ll}]/u.test(cell));
	if (!roles.includes('answer')) {
		return roles.indexOf('clue') === 1 && /^\W*(?:Clue|Hint|Defini|Description|Meaning)/.test(clue!);
	}

	// `answer, question, test` could be a row of words, so unknown names need the look of a heading.
	if (roles.includes(undefined)) {
		return clue !== undefined && (isCapitalised || /^\W*(?:clue|hint|definition)/i.test(clue));
	}

	return clue !== undefined || isCapitalised || roles.includes('other');
}

/** Only a header that names both answer and clue proves enough to skip the lines above it. */
export function isFullHeader(text: string): boolean {
	const cells = text.slice(0, 400).split(/[\t,;:|]| [–—-] /);
	return isHeader(cells) && (['answer', 'clue'] as const).every((role) => cells.some((cell) => roleOf(cell) === role));
}
