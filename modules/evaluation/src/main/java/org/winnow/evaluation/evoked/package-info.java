/** Averages locked to events or to the peaks of artifacts. */
@NullMarked
package org.winnow.evaluation.evoked;

import org.jspecify.annotations.NullMarked;
