/** What the neighbours of genes say of their history. */
@NullMarked
package org.bestmatch.genetree.synteny;

import org.jspecify.annotations.NullMarked;
