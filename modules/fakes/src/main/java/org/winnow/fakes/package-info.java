/** Trivial methods, and a way to install more, for the host's own tests. */
@NullMarked
package org.winnow.fakes;

import org.jspecify.annotations.NullMarked;
