/** Finds the faults of a recording: those of electrodes, the amplifier and the file. */
@NullMarked
package org.winnow.evaluation.checkup;

import org.jspecify.annotations.NullMarked;
