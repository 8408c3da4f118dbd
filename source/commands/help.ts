import {defaultSettings} from '../evolution/settings.js';
import {defaultTimeLimit} from '../run/search.js';

export const help = `Evolve a crossword that holds every word of a list on a 20×20 grid.

Usage
  evocross [WORDS]                   watch it evolve; WORDS may be a folder
  evocross solve WORDS|-             print the answer
  evocross batch [INPUTS] [OUTPUTS]  inputs/inputN.txt to outputs/outputN.txt
  evocross check WORDS ANSWER        name each broken rule; or two folders
  evocross report [INPUTS]           statistics and plots over many lists
  evocross export WORDS ANSWER       a worksheet, picture or puzzle file

Search
  --seed N            repeat a run (default: random, and shown)
  --time-limit S      seconds a list (default ${defaultTimeLimit}; none in the live view)
  --polish N          once valid, go on until N generations bring nothing
                      (default ${defaultSettings.polish}; 0 stops at the first valid crossword)
  --population N      individuals in a generation (default ${defaultSettings.population})
  --crossover-rate P  share of children with two parents (default ${defaultSettings.crossoverRate})
  --mutation-rate P   share of children that are mutated (default ${defaultSettings.mutationRate})

Input and output
  --lines FORM        what a line of the list holds: words, phrases or clues
  --output PATH       the file to write; for report, the folder
  --json              JSON from solve, batch and check
  --format FORMAT     for export: html, svg, ipuz or txt
                      (default: the ending of --output, or else html)
  --title TEXT        the puzzle's title
  --blank             for svg: leave the letters out

Live view (press ? there for the keys)
  --paused            start paused, at generation 0
  --speed N|max       generations a second (default: slow, then rising)

Examples
  evocross
  evocross animals.txt --seed 7 --paused
  evocross solve animals.txt --output answer.txt
  evocross check animals.txt answer.txt
  evocross export animals.txt answer.txt --output puzzle.html

Exit codes
  0 valid   1 none found, impossible or not valid   2 bad usage, input or output
`;
