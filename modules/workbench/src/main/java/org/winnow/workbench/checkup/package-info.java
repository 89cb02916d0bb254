/** Shows what the check-up of a recording found, and mends it on request. */
@NullMarked
package org.winnow.workbench.checkup;

import org.jspecify.annotations.NullMarked;
