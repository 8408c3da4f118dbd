// Import this before React. It then runs as it does in the built command, without its slow checks for developers.
import process from 'node:process';

process.env.NODE_ENV = 'production';
