/** Artifact subspace reconstruction. */
@NullMarked
package org.winnow.methods.asr;

import org.jspecify.annotations.NullMarked;
