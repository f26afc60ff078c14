package io.crmpath.internal.map.rule;

import io.crmpath.internal.map.expand.Column;
import io.crmpath.internal.model.plan.Key;
import io.crmpath.internal.model.plan.Plan;
import io.crmpath.internal.model.plan.Scope;
import io.crmpath.internal.model.plan.Slot;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The blocks of a mapping that read one kind of row, the record or the items of a loop, with their keys resolved. */
public record Level(List<Target> targets, List<Condition> filter, List<Inner> loops) {
    /** A key with its source. {@link Column} describes the other components. */
    public record Target(
            Key key, Source source, int block, int attachDepth, Map<Integer, Column.OuterBlock> outerBlocks) {}

    public record Inner(Source each, Level level) {}

    public static Level of(Plan plan, List<Block> blocks, List<Condition> filter) {
        return new Compiler(plan).level(blocks, filter, List.of());
    }

    /** All sources that read the rows of this level. */
    public Stream<Source> sources() {
        return Stream.concat(
                targets.stream().map(Target::source), filter.stream().map(Condition::source));
    }

    /** The sources whose lists pair with a target's: those of its block that fill the same repeating group. */
    public List<Source> pairedWith(Target target) {
        return targets.stream()
                .filter(other -> other.equals(target)
                        || (other.block() == target.block() && repeatTogether(target.key(), other.key())))
                .map(Target::source)
                .toList();
    }

    private static boolean repeatTogether(Key one, Key other) {
        return IntStream.rangeClosed(1, one.sharedDepth(other))
                .anyMatch(depth -> one.scopeAt(depth).repeats());
    }

    /** This level and all nested levels. */
    public Stream<Level> all() {
        return Stream.concat(
                Stream.of(this), loops.stream().flatMap(loop -> loop.level().all()));
    }

    private static final class Compiler {
        /** A block outside a loop. */
        private record Outer(Column.OuterBlock position, List<Key> keys) {}

        private final Plan plan;
        private int blockCount;

        Compiler(Plan plan) {
            this.plan = plan;
        }

        /** @param outerBlocks the blocks outside this level's loop, nearest first */
        Level level(List<Block> blocks, List<Condition> filter, List<Outer> outerBlocks) {
            int first = blockCount;
            blockCount += blocks.size();
            List<Target> targets = new ArrayList<>();
            List<Inner> loops = new ArrayList<>();
            for (int i = 0; i < blocks.size(); i++) {
                if (blocks.get(i) instanceof Block.Fields fields) {
                    addTargets(fields, first + i, outerBlocks, targets);
                } else if (blocks.get(i) instanceof Block.Loop loop) {
                    loops.add(new Inner(
                            loop.each(),
                            level(loop.blocks(), loop.filter(), blocksOutside(blocks, first, i, outerBlocks))));
                }
            }
            return new Level(targets, filter, loops);
        }

        /**
         * The blocks outside a loop, nearest first: the preceding siblings in reverse, the following siblings, then
         * outer levels.
         */
        private List<Outer> blocksOutside(List<Block> blocks, int first, int loop, List<Outer> further) {
            List<Outer> outerBlocks = new ArrayList<>();
            for (int step = 1; step < blocks.size(); step++) {
                int i = step <= loop ? loop - step : step;
                if (blocks.get(i) instanceof Block.Fields fields) {
                    outerBlocks.add(new Outer(new Column.OuterBlock(first + i, 1), keys(fields)));
                }
            }
            further.forEach(outer -> outerBlocks.add(new Outer(
                    new Column.OuterBlock(
                            outer.position().block(), outer.position().loopsOut() + 1),
                    outer.keys())));
            return outerBlocks;
        }

        private List<Key> keys(Block.Fields fields) {
            return fields.sources().keySet().stream().map(plan::key).toList();
        }

        private void addTargets(Block.Fields fields, int number, List<Outer> outerBlocks, List<Target> targets) {
            List<Key> variable = fields.sources().entrySet().stream()
                    .filter(field -> field.getValue().constant() == null)
                    .map(field -> plan.key(field.getKey()))
                    .toList();
            fields.sources().forEach((text, source) -> {
                Key key = plan.key(text);
                int attachDepth = source.constant() == null ? -1 : attachDepth(key, variable);
                targets.add(
                        new Target(key, source, number, attachDepth, outerBlocksFor(key, keys(fields), outerBlocks)));
            });
        }

        /**
         * The depth of the deepest scope in which a constant attaches to the occurrences that its block's columns
         * create, as a language attaches to each name. In deeper scopes the constant creates its own. -1 if the block
         * has no column.
         */
        private static int attachDepth(Key constant, List<Key> columns) {
            int depth = -1;
            List<Key> attached = columns;
            while (!attached.isEmpty()) {
                depth++;
                attached = attachedAt(depth + 1, constant, attached);
            }
            return depth;
        }

        /** The columns that can create the constant's occurrence at this depth. */
        private static List<Key> attachedAt(int depth, Key constant, List<Key> columns) {
            List<Key> attached = new ArrayList<>();
            for (Key column : columns) {
                if (constant.sharedDepth(column) < depth) {
                    continue;
                }
                Scope scope = constant.scopeAt(depth);
                int constantIndex = constant.indexAt(depth);
                int other = column.indexAt(depth);
                Slot slot = constant.slot();
                boolean isPrimary = scope.hasOnePerOccurrence(slot);
                if (isPrimary && constantIndex == 0 && column.slot().equals(slot)) {
                    // The constant is one more name, and cannot be the text of a name that the column gives.
                    return List.of();
                }
                boolean isSameField = column.slot().equals(slot)
                        || (slot.ownsScope()
                                && slot.scope().contains(column.slot().scope()));
                // A column without an index may be a list, so the constant name_language[2] attaches to the list's
                // second name. The constant name[2] creates its own occurrence.
                if (constantIndex == 0
                        || constantIndex == Math.max(1, other)
                        || (other == 0 && !isPrimary && !isSameField)) {
                    attached.add(column);
                }
            }
            return attached;
        }

        /**
         * If a loop sets {@code name_type} but not {@code name}, the type goes on the name of the nearest enclosing
         * block.
         */
        private static Map<Integer, Column.OuterBlock> outerBlocksFor(
                Key key, List<Key> blockKeys, List<Outer> outerBlocks) {
            Map<Integer, Column.OuterBlock> byDepth = new HashMap<>();
            for (int depth = 1; depth <= key.depth(); depth++) {
                Scope scope = key.scopeAt(depth);
                Predicate<List<Key>> hasPrimary = keys -> keys.stream().anyMatch(other -> scope.isAbout(other.slot()));
                Optional<Outer> enclosing = outerBlocks.stream()
                        .filter(outer -> hasPrimary.test(outer.keys()))
                        .findFirst();
                if (!scope.repeats()) {
                    continue;
                }
                if (enclosing.isEmpty() || hasPrimary.test(blockKeys) || key.indexAt(depth) > 0) {
                    break;
                }
                byDepth.put(depth, enclosing.get().position());
            }
            return Map.copyOf(byDepth);
        }
    }
}
