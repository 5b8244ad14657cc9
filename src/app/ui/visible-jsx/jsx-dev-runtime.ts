import * as react from 'react/jsx-dev-runtime';
import { visibleProps, type Props } from './props';

export const { Fragment } = react;
export const jsxDEV: typeof react.jsxDEV = (type, props, ...rest) => react.jsxDEV(type, visibleProps(type, props as Props), ...rest);
