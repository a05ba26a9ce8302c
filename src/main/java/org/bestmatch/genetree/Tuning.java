package org.bestmatch.genetree;

/** Every constant of the guided method that is neither fitted nor derived, each with its reason. */
public final class Tuning {
    // The rates without data. The fit starts from them and falls back on them. They lie amid those of the reference
    // data.

    public static final double DUPLICATION = 0.05;
    public static final double TRANSFER = 0.01;
    public static final double LOSS = 0.15;
    public static final double REPEAT = 0.15;
    public static final double ROOT_ORIGIN = 0.7;
    public static final double TRANSFER_REACH = 0.7;
    public static final double CLOCK_SCALE = 0.3;
    public static final double DATA_WEIGHT = 0.9;
    public static final double DATA_SHAPE = 10;

    // The fit.

    /** A default rate counts as this many events, so a few families move it little and a genome overrules it. */
    public static final double PRIOR_EVENTS = 5;

    /** The same for the other defaults: the width of a log-normal prior around each. */
    public static final double PRIOR_WIDTH = 0.2;

    /** How alike branches are thought to be before the data say: the shape of their distribution. */
    public static final double BRANCH_SHAPE = 2;

    /**
     * The share of a gene tree's branches that go a given other way for a reason that a model with transfers lacks, such
     * as incomplete lineage sorting. Without it, the fit of the data's weight would blame those on the data.
     */
    public static final double UNEXPLAINED = 0.1;

    /**
     * A clade's recent transfers must exceed the mimicked ones by this factor. Sets without transfers reach 1.5, and a
     * simulation with one in four families 2.3.
     */
    public static final double TRANSFER_EXCESS = 1.8;

    /** This share of the errors mimics a recent transfer even in families without duplications. */
    public static final double LEAST_MIMICKED = 0.01;

    /** The share grows with the duplications for each gene up to this, or else no number of transfers would do. */
    public static final double MOST_MIMICKED = 0.15;

    /** No duplication or loss is ruled out, as no gene tree may be impossible. */
    public static final double RAREST = 1e-5;

    /** Nor is any certain. */
    public static final double COMMONEST = 0.99;

    /** With a single pass, a genome duplication with many losses is taken for transfers. */
    public static final int FIT_PASSES = 3;

    /** Within a pass, the rates change little after this many rounds. */
    public static final int FIT_ROUNDS = 6;

    /** The histories of a family in each round. Families are many, so a few of each will do. */
    public static final int FIT_HISTORIES = 8;

    /** With this many families, an event that befalls one in a hundred is seen ten times. */
    public static final int FIT_FAMILIES = 1000;

    /** Bounds the time and the memory of the fit when families are large. */
    public static final int FIT_GENES = 20_000;

    /** Among many species the bound grows, so that each branch is fitted to about this many lineages. */
    public static final int FIT_GENES_FOR_SPECIES = 50;

    /** A larger family would outvote the others, unless it has no more than three genes for each species. */
    public static final int FIT_LARGEST_FAMILY = 1000;

    /** So would one with more copies for each species, and it would take most of the time. */
    public static final int FIT_MOST_COPIES = 20;

    // The species tree.

    /** A branch of length 0 has this share of the average rates, as lengths are estimates and trees can be wrong. */
    public static final double SHORTEST_SPECIES_BRANCH = 0.1;

    /** Losses in the children of a polytomy are not independent, and count as at most this many. */
    public static final int WIDEST_POLYTOMY = 16;

    // The search, in log units where it is a likelihood.

    /** Long distances from an alignment scatter the deep branches of a first tree, so they level off at this. */
    public static final double DISTANCE_CEILING = 3;

    /** The factor on that with each further start, which makes it begin at quite another tree. */
    public static final double RESTART = 0.35;

    /** A subtree moves across at most this many branches at once, as in other programs. */
    public static final int RADIUS = 5;

    /** From this many genes on, moves get shorter and columns fewer, so that a few families do not take all the time. */
    public static final int LARGE_FAMILY = 150;

    /** In a larger family of proteins, the likeliest distances of all pairs would take longer than its trees. */
    public static final int SHORTCUT_GENES = 500;
    /** Above this many species the search is sparing. Up to here that would save a third, and cost the supports some honesty. */
    public static final int MANY_SPECIES = 50;

    /** A sparing search drops the roots that are this far behind by their events. The clock and the moves make up less. */
    public static final double HOPELESS_ROOT = 20;
    /** No one move gains more from the species tree, so a branch with more support is left alone. */
    public static final double MOST_PRIOR_GAIN = 35;

    /** A tree this far below the best is dropped. It would be drawn once in fifty, and a wider search gains nothing. */
    public static final double HORIZON = 4;

    /** Fitting all the lengths of a move adds up to about this, so it is done only where that would make it a gain. */
    public static final double CLOSE = 4;

    /** A smaller gain is within the error of the lengths' fit. */
    public static final double LEAST_GAIN = 0.2;

    /** Bounds the work where the data say little, and moves go on gaining. */
    public static final int MOST_PASSES = 12;

    /** Bounds the work and the memory for the same case. */
    public static final int MOVES_FOR_BRANCH = 16;

    // The samples.

    /** Of rates and of trust: as many as the usual categories of rates among sites. */
    public static final int CATEGORIES = 4;
    /** The factor from one rate category to the next. Together they reach from ribosomal proteins to receptors. */
    public static final double RATE_STEP = 4;
    /** In any category, a lineage is misplaced well less often than it keeps its place. */
    public static final double MOST_MISPLACED = 0.15;
    /** A search that ends on the wrong peak is sure of itself, so the categories are shared between two starting trees. */
    public static final int STARTS = 2;

    /** The weight of the data in the most trusted families. With it, the data win wherever they say anything. */
    public static final double HIGHEST_WEIGHT = 4;

    /** A support of 0.95 then has a standard error of 0.015. */
    public static final int HISTORIES = 200;

    /** In the best tree, a duplication costs as much as this share of a clade that all histories have. */
    public static final double SUMMARY_DUPLICATION_COST = 0.5;

    // The dates.

    /** A duplication above the species root is at most this many times as old. Older copies no longer align. */
    public static final double OLDEST_DUPLICATION = 3;
    /** The youngest dated duplication in a species, as a share of its branch. Younger copies differ too little to date. */
    public static final double YOUNGEST_DUPLICATION = 0.05;

    // Gene order.

    /** The neighbours on each side of a gene that count. The two copies of an old genome duplication share a fifth. */
    public static final int WINDOW = 15;

    /** Two places are collinear from this many shared neighbours on. Two are common by chance. */
    public static final int SHARED_NEIGHBOURS = 3;

    /** A family in more places of a genome marks none. Two triplications leave at most nine copies. */
    public static final int MOST_PLACES = 10;

    /** The share of the places that are misjudged however well order is kept. It bounds what gene order can outweigh. */
    public static final double MISPLACED = 0.005;

    /** The share of single-gene duplications whose copies lie side by side. */
    public static final double TANDEM_SHARE = 0.3;

    /** The share of duplications that copy a whole stretch, on a branch without a genome duplication. */
    public static final double SEGMENTAL_SHARE = 0.05;

    /** Two clades are homoeologous if this share of their collinear pairs is. */
    public static final double HOMOEOLOGOUS_SHARE = 0.25;

    /**
     * The copies of a genome duplication are spare, and are lost far more readily than the fitted rates say, which are mostly
     * those of last copies. So where gene order shows two such copies, their losses are this many times likelier.
     */
    public static final double SPARE_COPY_LOSS = 100;

    // The likelihood of an alignment.

    /** Columns times states: 2,000 columns of protein. More would add time, and little else. */
    public static final int MOST_CELLS = 40_000;

    /** The share of the genes that a column needs. Leaving the others out saves a third of the time, at no loss. */
    public static final double FULL_COLUMN = 0.5;

    /** A fragment keeps this many residues even so, which is enough to place it. */
    public static final int FEWEST_RESIDUES = 100;

    /** Columns whose log rates are within this share one rate, which saves exponentials. */
    public static final double RATE_CATEGORY_WIDTH = 0.5;

    /** A column's profile is what its residues become in this time: long enough to reach all that are like them. */
    public static final double PROFILE_TIME = 2.5;

    /** That counts as this many residues beside the column's own. With fewer, the profile would explain every column. */
    public static final double PROFILE_PRIOR = 30;

    /** The rate of the exponential prior on branch lengths. It keeps a saturated branch finite. */
    public static final double LENGTH_COST = 2;

    /** A length is fitted until a further step would gain less. */
    public static final double LENGTH_TOLERANCE = 0.2;

    // The evidence of distances.

    /** This many genes stand for a clade. More add little precision, as they share branches. */
    public static final int GENES_FOR_CLADE = 8;

    /** Lengths below this share of the mean distance count as 0. */
    public static final double DISTANCE_RESOLUTION = 0.01;

    /** The variance of a distance d grows as the exponential of d times this, much as under Jukes and Cantor. */
    public static final double SATURATION = 1.5;

    /** It grows no further beyond this distance. */
    public static final double SATURATED = 5;

    /** Errors of distances have heavy tails: Student's t with these degrees of freedom. */
    public static final double DEGREES_OF_FREEDOM = 4;

    /** Beyond this many standard errors, a quartet's evidence grows linearly, for the same reason. */
    public static final double QUARTET_TAIL = 6;

    /** The family's error counts as this many quartets, beside the misfit of the quartet at hand. */
    public static final double ERROR_SCALE_OBSERVATIONS = 4;

    private Tuning() {}
}
