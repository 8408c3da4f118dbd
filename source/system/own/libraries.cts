// CommonJS, since only `require` loads on demand and stays synchronous. The build makes a file of each.
export = {
	sucrase: () => require('sucrase') as typeof import('sucrase'),
};
