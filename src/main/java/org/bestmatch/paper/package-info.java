/** The methods of Stadler et al., as users choose them. They stand beside the default method. */
@NullMarked
package org.bestmatch.paper;

import org.jspecify.annotations.NullMarked;
