package io.crmpath.internal.analyse.match;

/** All weights of evidence, in nats unless they are factors. docs/matching.md says how they were chosen. */
final class Weights {
    // Words

    /** The weight of a stop word, such as an article or a legal form, and the minimum for any word. */
    static final double STOP_WORD = 0.3;
    /** The maximum for any other word in the {@code match-words} table. */
    static final double KNOWN_WORD = 3.5;
    /** The maximum for a number. */
    static final double NUMBER = 5;
    /** The maximum per letter, so that three letters alone match nothing. */
    static final double PER_LETTER = 2.2;

    // Similarity of two words, from 0 to 1

    static final double SAME_SOUND = 0.95;
    static final double PREFIX = 0.85;
    static final double ACRONYM = 0.8;
    static final double INITIAL = 0.75;
    /** The largest edit distance between similar words, as a fraction of their length. */
    static final double MAX_EDIT_FRACTION = 0.4;

    static final double PER_EDIT_FRACTION = 0.85;

    // Factors for a word's weight in a pair of names

    static final double REPLACED_WORD = 1.6;
    static final double ADDED_WORD = 0.5;
    static final double EXPLAINED_WORD = 0.1;
    static final double SHARED_TOWN = 0.5;

    // Names

    static final double WHOLE_NAME = 3;
    /** The highest log-odds that a name can give without other evidence. */
    static final double NAME_ALONE = 3.5;

    static final double DIFFERENT_NAME = 18;
    /** Names that differ by more than this fraction can at best go to review. */
    static final double MAX_DIFFERENCE = 0.33;
    /** The limit on the difference if the names share only generic words. */
    static final double MAX_DIFFERENCE_OF_COMMON_WORDS = 0.1;

    /** Names can at best go to review if each has more than this weight of words that the other lacks. */
    static final double MAX_REPLACED = 4;

    static final double DIFFERENT_KIND = 4;
    static final double DIFFERENT_ORDER = 1.1;
    static final double PART_OF_NAME = 0.5;
    /** A factor for the weight of the rarest word that two addresses share. */
    static final double ADDRESS_WORD = 0.5;

    static final double DIFFERENT_ADDRESS = 1.5;

    // Features

    static final double DIFFERENT_IDENTIFIER = 14;
    static final double UNTYPED_IDENTIFIER = 5;
    static final double SAME_YEAR = 3;
    static final double NEXT_YEAR = 0.75;
    static final double PER_YEAR_APART = 1.4;
    static final double DIFFERENT_DATE = 6;
    static final double SAME_POINT = 7;
    static final double PER_LOG_KILOMETRE = 2.5;
    static final double FAR_APART = 8;
    /** A factor for the logarithm of the inverse frequency of a shared place or concept. */
    static final double RARITY = 1.2;

    static final double SAME_PLACE = 7;
    static final double DIFFERENT_PLACE = 5;
    static final double SAME_CONCEPT = 1.4;
    static final double DIFFERENT_CONCEPT = 1;

    // Decisions

    /**
     * The minimum population for the prior odds: a record in a small dataset could still be any of this many entities.
     */
    static final double MIN_POPULATION = 200;
    /** A record that has a duplicate often has several, which raises the odds of each. */
    static final double SEVERAL_DUPLICATES = 1.5;
    /** How far below even odds a pair still goes to review. */
    static final double REVIEW_MARGIN = 3;

    static final double NEAR_TIE = 1;
    /** The most that one pair of members counts against merging two clusters. */
    static final double MAX_MEMBER_PENALTY = 8;
    /** How far below even odds the average of those pairs may be. */
    static final double CLUSTER_SLACK = 1;

    private Weights() {}
}
