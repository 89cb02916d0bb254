/** The error of any method, estimated without a truth by Stein's lemma. */
@NullMarked
package org.winnow.evaluation.netgain;

import org.jspecify.annotations.NullMarked;
