// CommonJS, since only `require` loads on demand and leaves the reader synchronous. The build makes a file of each.
export = {
	csv: () => require('csv-parse/sync') as typeof import('csv-parse/sync'),
	entities: () => require('entities/decode') as typeof import('entities/decode'),
	// An ES module, which under tsx only this form of `require` can load.
	markdown: () => module.require('marked') as typeof import('marked'),
	numbers: () => require('numfmt') as typeof import('numfmt'),
	xml: () => require('saxes') as typeof import('saxes'),
	yaml: () => require('yaml') as typeof import('yaml'),
	zip: () => require('fflate') as typeof import('fflate'),
};
