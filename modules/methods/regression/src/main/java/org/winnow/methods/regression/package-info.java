/** Regression on reference channels. */
@NullMarked
package org.winnow.methods.regression;

import org.jspecify.annotations.NullMarked;
