export { asMatrix, asSource, optionsOf, useLiving, useRatings } from './given';
export { MatrixView } from './matrix-view';
export { followColumn, followKeys, followMatrix, type RatingChange } from './ratings';
export { RatingsField } from './ratings-field';
export { RegressionView, ResidualsView, showPValue } from './regression-view';
export { TransitionsField } from './transitions-field';
