import * as react from 'react/jsx-runtime';
import { visibleProps, type Props } from './props';

export const { Fragment } = react;
export const jsx: typeof react.jsx = (type, props, key) => react.jsx(type, visibleProps(type, props as Props), key);
export const jsxs: typeof react.jsxs = (type, props, key) => react.jsxs(type, visibleProps(type, props as Props), key);
