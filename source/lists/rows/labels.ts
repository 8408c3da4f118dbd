// The words that label a list's parts, in the main European languages. They are compared without case or accents.
import {courseAlphabet, isAscii, lettersOf} from '../entries/alphabet.js';

function plain(text: string): string {
	const start = text.slice(0, 60).replaceAll('"', '').trim();
	return isAscii(start) ? start.toLowerCase() : lettersOf(start, courseAlphabet);
}

/** Made on first use, since a plain list needs few of these. */
function names(list: string | (() => string[])): (text: string) => boolean {
	let known: Set<string> | undefined;
	return (text) => {
		known ??= new Set(lettersOf(typeof list === 'string' ? list : list().join(' '), courseAlphabet).split(/\s+/));
		return known.has(plain(text));
	};
}

export const namesAnswer =
	names(`word words keyword keywords answer answers term terms entry solution solutions vocabulary vocab lemma front
	wort wörter begriff antwort lösung lösungswort vokabel mot mots terme réponse palabra palabras término respuesta solución
	parola termine risposta soluzione palavra palavras termo resposta woord woorden antwoord begrip słowo hasło wyraz odpowiedź
	slovo pojem odpověď ord svar sana vastaus szó válasz cuvânt răspuns kelime sözcük cevap слово термин ответ відповідь λέξη απάντηση`);

const namesClue =
	names(`clue clues hint hints definition definitions meaning meanings description descriptions question questions translation back
	def gloss explanation sens hinweis bedeutung frage erklärung beschreibung übersetzung indice signification traduction pista pistas definición significado pregunta
	descripción traducción definizione indizio significato domanda traduzione definição dica pergunta tradução definitie omschrijving betekenis
	vraag vertaling aanwijzing definicja podpowiedź znaczenie pytanie opis tłumaczenie definice nápověda význam otázka ledtråd betydelse fråga
	förklaring betydning spørsmål spørgsmål vihje määritelmä kysymys meghatározás jelentés kérdés indiciu întrebare tanım ipucu anlam soru
	определение подсказка значение вопрос перевод визначення питання ορισμός ερώτηση σημασία`);

const namesOther =
	names(`# no no. nr nr. number id index length letters note notes tag tags category topic level nummer numéro
	n° nº № kategorie catégorie categoría pos type gender article plural ipa pronunciation audio image url date difficulty rank frequency`);

/** A part of a course, which a heading or a column may name. */
export const namesPart =
	names(`unit lesson chapter week part section list set module day page lektion kapitel leçon unité
	chapitre lección unidad capítulo lezione урок`);

/** Names of columns that may hold the words as well as the clues. */
const namesContent =
	names(`name language title text example sentence synonym phrase expression country capital state city element symbol
	infinitive past participle source target original kanji kana romaji pinyin en de fr es it pt nl pl ru ja zh eng`);

/** Node knows the name of each of these languages in each of the others. */
const languages = 'en de fr es it pt nl pl cs sv da no fi hu ro tr ru uk el la ga cy ca zh ja ko ar he hi'.split(' ');
const namesIn = (display: Intl.DisplayNames): string => languages.map((code) => display.of(code)).join(' ');
const namesLanguage = names(() => languages.map((code) => namesIn(new Intl.DisplayNames(code, {type: 'language'}))));

/** The labels of a form for the pupil to fill in. */
export const namesField =
	names(`name date class period grade teacher score student pupil datum klasse nom prénom classe nombre fecha clase curso
	nome data turma naam klas imię klasa имя дата класс`);

export const namesTotal = names('total totals count sum summe gesamt insgesamt totale totaal razem suma итого всего');

export const namesDirection =
	names(`across down horizontal vertical horizontally vertically waagerecht waagrecht senkrecht horizontalement verticalement
	horizontales verticales orizzontali verticali horizontais verticais horizontaal verticaal poziomo pionowo`);

/** Words that hold a sentence together, or label another word. A list is seldom made of them. */
export const isFunctionWord = names(`a an the of on in to it its is are has and or with for from that which who by at as
	der die das und ist le la les un une et est el los las y il noun verb adjective adverb adj adv prep pl sg`);

/** A `label` is known as a column's name, but does not say what the column is for. */
type Role = 'answer' | 'clue' | 'other' | 'label';

/** Of the roles in one name, the first here decides: `word id` is an id. */
const roleNames: ReadonlyArray<readonly [Role, (word: string) => boolean]> = [
	['other', (word) => namesOther(word) || namesPart(word)],
	['clue', namesClue],
	['answer', namesAnswer],
	['label', (word) => namesLanguage(word) || namesContent(word)],
];

/** Of a name in several parts, such as `English word` or `word_id`, half must be known. */
export function roleOf(name: string): Role | undefined {
	const parts = plain(name.replaceAll(/(?<=[a-z])(?=[A-Z])/g, ' '))
		.replace(/ ?\(.*\)$|:$/, '')
		.split(/[ _/-]+|(?<=[a-z])\d+$/)
		.filter(Boolean);
	const known = parts.filter((part) => roleNames.some(([, isNamed]) => isNamed(part)));
	if (parts.length > 3 || known.length * 2 < parts.length) {
		return /^parts? of speech$/i.test(name.trim()) ? 'other' : undefined;
	}

	// `Word source` is a source.
	const last = parts.at(-1) ?? '';
	const isContent = namesContent(last) && last.length > 3;
	return isContent ? 'label' : roleNames.find(([, isNamed]) => known.some((part) => isNamed(part)))?.[0];
}

/** Beside `Correct answer`, the other answers are a quiz's wrong options. */
export function rolesOf(header: readonly string[]): Array<Role | undefined> {
	const correct = header.findIndex((name) => /^(?:correct|right|richtige)[ _]?(?:answer|antwort)/i.test(name.trim()));
	const roles = header.map((name) => roleOf(name));
	return roles.map((role, place) => (role === 'answer' && correct !== -1 && place !== correct ? 'other' : role));
}

export const isSameName = (a: string, b: string): boolean => plain(a) === plain(b);
