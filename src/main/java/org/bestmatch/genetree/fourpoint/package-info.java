/** What distances alone say of a gene tree. */
@NullMarked
package org.bestmatch.genetree.fourpoint;

import org.jspecify.annotations.NullMarked;
