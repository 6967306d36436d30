export { add } from './add.ts';
export { block } from './block.ts';
export { browse, links } from './browse.ts';
export { edit, status } from './edit.ts';
export { change, history } from './history.ts';
export { image } from './image.ts';
export { move } from './move.ts';
export { preview } from './preview.ts';
export { remove } from './remove.ts';
