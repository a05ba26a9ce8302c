/** The likelihood of an alignment on a gene tree. */
@NullMarked
package org.bestmatch.genetree.likelihood;

import org.jspecify.annotations.NullMarked;
