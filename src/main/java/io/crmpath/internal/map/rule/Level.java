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
    /** A key with its source. See {@link Column} for the rest. */
    public record Target(Key key, Source source, int block, int joinDepth, Map<Integer, Column.Host> hosts) {}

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

    /** This level and all inside it. */
    public Stream<Level> all() {
        return Stream.concat(
                Stream.of(this), loops.stream().flatMap(loop -> loop.level().all()));
    }

    private static final class Compiler {
        /** A block around a loop. */
        private record Outer(Column.Host host, List<Key> keys) {}

        private final Plan plan;
        private int blockCount;

        Compiler(Plan plan) {
            this.plan = plan;
        }

        /** @param around the blocks outside this level's loop, the nearest first */
        Level level(List<Block> blocks, List<Condition> filter, List<Outer> around) {
            int first = blockCount;
            blockCount += blocks.size();
            List<Target> targets = new ArrayList<>();
            List<Inner> loops = new ArrayList<>();
            for (int i = 0; i < blocks.size(); i++) {
                if (blocks.get(i) instanceof Block.Fields fields) {
                    addTargets(fields, first + i, around, targets);
                } else if (blocks.get(i) instanceof Block.Loop loop) {
                    loops.add(new Inner(
                            loop.each(), level(loop.blocks(), loop.filter(), around(blocks, first, i, around))));
                }
            }
            return new Level(targets, filter, loops);
        }

        /** Those above the loop come first, upwards; then those below it, and then those further out. */
        private List<Outer> around(List<Block> blocks, int first, int loop, List<Outer> further) {
            List<Outer> around = new ArrayList<>();
            for (int step = 1; step < blocks.size(); step++) {
                int i = step <= loop ? loop - step : step;
                if (blocks.get(i) instanceof Block.Fields fields) {
                    around.add(new Outer(new Column.Host(first + i, 1), keys(fields)));
                }
            }
            further.forEach(outer -> around.add(
                    new Outer(new Column.Host(outer.host().block(), outer.host().loopsOut() + 1), outer.keys())));
            return around;
        }

        private List<Key> keys(Block.Fields fields) {
            return fields.sources().keySet().stream().map(plan::key).toList();
        }

        private void addTargets(Block.Fields fields, int number, List<Outer> around, List<Target> targets) {
            List<Key> variable = fields.sources().entrySet().stream()
                    .filter(field -> field.getValue().constant() == null)
                    .map(field -> plan.key(field.getKey()))
                    .toList();
            fields.sources().forEach((text, source) -> {
                Key key = plan.key(text);
                int joinDepth = source.constant() == null ? -1 : joinDepth(key, variable);
                targets.add(new Target(key, source, number, joinDepth, hosts(key, keys(fields), around)));
            });
        }

        /**
         * The deepest scope in which a constant joins the occurrences that the columns of its block make, as a language goes
         * to each name. Beneath that scope it makes its own. -1 if the block has no column.
         */
        private static int joinDepth(Key constant, List<Key> columns) {
            int depth = -1;
            List<Key> joined = columns;
            while (!joined.isEmpty()) {
                depth++;
                joined = joinedAt(depth + 1, constant, joined);
            }
            return depth;
        }

        /** Of the columns, those that can make the constant's occurrence at this depth. */
        private static List<Key> joinedAt(int depth, Key constant, List<Key> columns) {
            List<Key> joined = new ArrayList<>();
            for (Key column : columns) {
                if (constant.sharedDepth(column) < depth) {
                    continue;
                }
                Scope scope = constant.scopeAt(depth);
                int own = constant.indexAt(depth);
                int other = column.indexAt(depth);
                Slot slot = constant.slot();
                boolean isMain = scope.hasOnePerOccurrence(slot);
                if (isMain && own == 0 && column.slot().equals(slot)) {
                    // The constant is one more name, and cannot be the text of a name that the column gives.
                    return List.of();
                }
                boolean isSameField = column.slot().equals(slot)
                        || (slot.ownsScope()
                                && slot.scope().contains(column.slot().scope()));
                // A column without an index may be a list, so name_language[2] waits for a second name. name[2] does
                // not.
                if (own == 0 || own == Math.max(1, other) || (other == 0 && !isMain && !isSameField)) {
                    joined.add(column);
                }
            }
            return joined;
        }

        /** A block in a loop that has {@code name_type} but no {@code name} adds to the name of the nearest block around it. */
        private static Map<Integer, Column.Host> hosts(Key key, List<Key> beside, List<Outer> around) {
            Map<Integer, Column.Host> hosts = new HashMap<>();
            for (int depth = 1; depth <= key.depth(); depth++) {
                Scope scope = key.scopeAt(depth);
                Predicate<List<Key>> makesOne = keys -> keys.stream().anyMatch(other -> scope.isAbout(other.slot()));
                Optional<Outer> host = around.stream()
                        .filter(outer -> makesOne.test(outer.keys()))
                        .findFirst();
                if (!scope.repeats()) {
                    continue;
                }
                if (host.isEmpty() || makesOne.test(beside) || key.indexAt(depth) > 0) {
                    break;
                }
                hosts.put(depth, host.get().host());
            }
            return Map.copyOf(hosts);
        }
    }
}
