package io.crmpath.diagnostic;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/**
 * The kinds of problem, each with what it means and what to do about it. A code is never renamed or removed, so
 * programs may test for it. The order of the constants and the wording of their texts may change.
 */
public enum Code {
    ASSUMED_ENCODING(
            Topic.INPUT,
            "The file is not UTF-8, so it is read as Windows-1252. Text in another code page can look right"
                    + " and be wrong: Czech `č` reads as `è`.",
            "Check the letters in the output. If they are wrong, set `encoding`, or save the file as UTF-8."),
    BAD_ENCODING(
            Topic.INPUT,
            "Some bytes are not valid in the encoding in which they are read. The file may mix two encodings, or use"
                    + " one that cannot be detected. A command-line argument can have this problem too.",
            "Save the file as UTF-8. For a table or JSON, you can set `encoding` instead, as in"
                    + " `windows-1250`. For an argument, set `LC_ALL=C.UTF-8`."),
    EMPTY_FORMULA(
            Topic.INPUT,
            "A formula in a workbook has an empty result. The cell counts as having no value.",
            "Nothing, if that is right. Otherwise calculate the workbook and save it again."),
    EMPTY_INPUT(
            Topic.INPUT,
            "The input is empty: a table has no header, a JSON file has no value, or a file for `diff` has no"
                    + " statement.",
            "Check that the export worked, and that this is the file you meant."),
    EXTRA_CELLS(
            Topic.INPUT,
            "A row has a value beyond the header's last column. Often a value contains the delimiter, as in `Smith,"
                    + " John` without quotes.",
            "Put quotes around that value, or give the column a header."),
    FORMULA_WITHOUT_VALUE(
            Topic.INPUT,
            "A formula in a workbook has never been calculated. crmpath reads the results that a workbook"
                    + " stores, and calculates none.",
            "Open the workbook in a spreadsheet program, and save it again."),
    HIDDEN_BY_FORMAT(
            Topic.INPUT,
            "A cell's format hides digits, a sign, a year or the whole value, or changes a number that makes an IRI.",
            "Give the cell a format that shows what is meant, or correct its value."),
    LOST_LINK(
            Topic.INPUT,
            "A cell under a field that takes an IRI has a hyperlink, and only its text is read.",
            "Set `link: true` on the source to take the link, or `link: false` to take the text."),
    MALFORMED_JSON(
            Topic.INPUT,
            "The input is not valid JSON. In JSON Lines, only the record on that line is lost.",
            "Correct the JSON at the place given."),
    MALFORMED_XML(
            Topic.INPUT,
            "The input is not well-formed XML, or uses an entity that is external or is declared in another file.",
            "Correct the XML at the place given. Replace such an entity with its text, or declare it in the file"
                    + " itself."),
    MERGED_CELL(
            Topic.INPUT,
            "A cell that is read is in a merged range, whose value is in its first cell only.",
            "Set `input: {merged: fill}`, or unmerge the cells."),
    NO_FILES(
            Topic.INPUT,
            "A folder has no file of a kind that crmpath reads, or a glob matches none.",
            "Check the name. For files with another extension, give a glob such as `export/*.txt`."),
    NO_LINK(
            Topic.INPUT,
            "A source has `link: true`, but the cell has text and no hyperlink. The field gets no value.",
            "Give the cell a link, or list its text under `missing`."),
    NO_RECORDS(
            Topic.INPUT,
            "The setting `records` selects nothing in the JSON or XML file.",
            "Correct the setting; the hint shows what the file contains. In JSON, `*` matches every item of an array,"
                    + " as in `/items/*`."),
    OTHER_FILES(
            Topic.INPUT,
            "A folder has files that are not read, since their extension is not that of a table, JSON or XML.",
            "Nothing, if they hold no records. Otherwise name them with a glob."),
    NOT_A_RECORD(
            Topic.INPUT,
            "A value other than an object appears where a record is expected, such as the number in `[1]`.",
            "In JSON, set `records` to where the objects are. From Java, give a map, a Java record, a bean or"
                    + " a Jackson object."),
    OTHER_SHEETS(
            Topic.INPUT,
            "The workbook has several sheets, and only the first visible one is read.",
            "Set `sheet` to the name or number of the one you want."),
    POSSIBLE_TOTAL(
            Topic.INPUT,
            "A row starts with a word such as `Total` or `Summe`. It is read as a record like any other.",
            "If it only sums up the other rows, remove it, or leave it out with a mapping's `filter`."),
    REPEATED_COLUMN(
            Topic.INPUT,
            "Two columns have the same header, or a key appears twice in one JSON object.",
            "Rename one of them. For a second value of a field, use an index, as in `name[2]`, or a list."),
    REPEATED_HEADER(
            Topic.INPUT,
            "A row repeats the table's header, and is skipped.",
            "Nothing, if several tables were concatenated into one file."),
    ROWS_IN_QUOTES(
            Topic.INPUT,
            "A quoted cell spans lines that look like whole rows. Probably two stray quotes have swallowed"
                    + " the rows between them.",
            "If the quotes belong to the text, double them and put quotes around each of the two cells."),
    SHORT_ROW(
            Topic.INPUT,
            "A row has fewer cells than the header. In a text file the missing cells count as empty, but a row of a"
                    + " single cell is rejected, as is a short row from Java.",
            "Check that the row is not cut off, a note, or broken by a line end outside quotes."),
    STRAY_QUOTE(
            Topic.INPUT,
            "A cell has quotes around it and undoubled quotes within, as in `\"The \"Big\" one\"`. It is unclear"
                    + " whether the outer ones belong to the text. As a warning: the first apostrophe of a cell such"
                    + " as `'+' mark` is removed as a formula escape, but may open a quotation.",
            "Double the quotes that belong to the text: `\"The \"\"Big\"\" one\"`. Double such an apostrophe too."),
    TITLE_ROW(
            Topic.INPUT,
            "A row is above the detected header row, and is skipped.",
            "Nothing, if it is a title. If it is the header, set `skip` to the number of lines above it."),
    UNCLOSED_QUOTE(
            Topic.INPUT,
            "A quote opens a cell and never closes it. Reading stops there, since the end of the row is unknown.",
            "Close the quote. If it belongs to the text, double it and put quotes around the cell. If the file"
                    + " quotes no cell, set `quote: none`."),
    UNHEADED_VALUE(
            Topic.INPUT,
            "A value is in a column whose header is empty.",
            "Give the column a key as its header, or remove the column."),
    UNKNOWN_SHEET(
            Topic.INPUT,
            "The workbook has no sheet with the name or number that the setting `sheet` gives.",
            "Use one of the names in the hint, or a number from 1."),
    UNREADABLE_LINK(
            Topic.INPUT,
            "A source has `link: true`, but the workbook does not store one complete URL for the cell.",
            "Put the URL itself in a column, and map that column."),
    UNREADABLE_RECORD(
            Topic.INPUT,
            "A `RecordSource` of the application could not read one record. The message and the hint are the"
                    + " source's own.",
            "Correct the record at its source, as the hint says."),
    AMBIGUOUS_KEY(
            Topic.RECORDS,
            "A header or key fits several fields, because the model gives them the same name.",
            "Use the field's key or published id; the hint lists the keys."),
    BAD_INDEX(
            Topic.RECORDS,
            "The index in a key is not a number from 1, as in `name[0]`. Or it asks for a second occurrence"
                    + " of something that occurs once.",
            "Count occurrences from 1, as in `name[2]`, and put an index only on a field that repeats."),
    DISABLED_FIELD(
            Topic.RECORDS,
            "A field is still invalid after `import --repair`, so its model marks it `disabled`. A record that gives"
                    + " it a value is rejected.",
            "Leave the value out, or fix the field in the model file and remove its `disabled`."),
    MISSING_ID(
            Topic.RECORDS,
            "A record has no id, or a table has no column headed `id`. The entity's IRI is made from the id.",
            "Give every record an id. If the column has another header, name it under `id` in a mapping."),
    MISSING_PRIMARY(
            Topic.RECORDS,
            "A value is given without the value that it describes, such as a `name_language` without a `name`. It is"
                    + " still written.",
            "Give the value that the message names, or leave this one out."),
    REPEATED_ID(
            Topic.RECORDS,
            "Two rows of one run have the same id.",
            "Give each entity its own id. If both rows describe one entity, set `repeatedIds` to `merge`."),
    SECOND_VALUE(
            Topic.RECORDS,
            "Two values are given where only one is allowed, such as two texts for one name or two ids for one record."
                    + " Merged rows can disagree in this way too.",
            "Keep one. If the field repeats, give each value its own place in a list or its own index, as in"
                    + " `name[2]`."),
    UNEQUAL_LISTS(
            Topic.RECORDS,
            "Lists that pair by position differ in length, such as two names with one language. A single value is"
                    + " never repeated for each item of a list.",
            "Give the lists the same number of items, with an empty item where there is no value."),
    UNKNOWN_KIND(
            Topic.RECORDS,
            "The value of `KEY/kind` is none of the kinds that the field refers to.",
            "Give one that the message lists. A `lookup` turns your own words into those."),
    UNKNOWN_KEY(
            Topic.RECORDS,
            "A header or key names no field that takes a value.",
            "Use one of the keys that `crmpath fields` lists. To keep your own headers, write a mapping."),
    AMBIGUOUS_NUMBER(
            Topic.VALUES,
            "A number can be read in two ways: `1,234` is 1234 or 1.234.",
            "Set `decimal` to `point` or `comma`."),
    AUTHORITY_ADDRESS(
            Topic.VALUES,
            "An IRI is the web page, or another spelling, of a record of an authority such as Wikidata or the AAT. It"
                    + " is written as given, and will not join data that uses the authority's own IRI.",
            "Give the IRI that the message names."),
    BAD_GEOMETRY(
            Topic.VALUES,
            "A value is neither valid GeoJSON nor valid WKT, or it is empty, out of range or in another coordinate"
                    + " system. Or it has a ring that is too short, mixes 2D and 3D, or has only one of a point's"
                    + " coordinates.",
            "Give WGS 84 coordinates with the longitude first, as in `POINT (8.5 47.4)`."),
    BAD_IRI(
            Topic.VALUES,
            "An IRI is malformed, or a field that takes only IRIs is given something else. A space or a stray"
                    + " `%` is enough.",
            "Write the IRI in full, with such characters percent-encoded. If the cell holds several IRIs, set"
                    + " `split`."),
    BAD_NUMBER(
            Topic.VALUES,
            "A value for a number field is not a number, such as `12 cm`. Infinity, NaN and numbers of more than 1,000"
                    + " digits are rejected too, as is a fraction without an exact decimal, such as `1/3`.",
            "Give the number alone, and its unit in a field of its own."),
    BROKEN_TEXT(
            Topic.VALUES,
            "A text contains an unpaired UTF-16 surrogate. It was probably truncated in the middle of a character.",
            "Correct the text at its source."),
    DOUBTFUL_IRI(
            Topic.VALUES,
            "An IRI or id is taken as it is, but may be several IRIs, a mistyped address or a rounded number, or holds"
                    + " an invisible character.",
            "If the cell is a list, set `split`. Otherwise correct the value at its source."),
    ID_AS_LABEL(
            Topic.VALUES,
            "A concept looks like an id, such as `300404670` or `Q42`, but is not an IRI. It becomes the label of a"
                    + " concept under your base.",
            "Give an IRI or a known prefix, as in `aat:300404670`. A mapping's `template` can add the prefix."),
    LANGUAGE_TAG(
            Topic.VALUES,
            "A literal has a language tag, as in `\"Bern\"@de`, which a record cannot hold. The text is kept and the"
                    + " tag is lost. Or `transform: language` reads a tag such as `en-fr` as one language.",
            "Give the language in a field of its own, such as `name_language`. For two languages, set `split`."),
    NESTED_VALUE(
            Topic.VALUES,
            "An object appears where a plain value is expected, as in `\"name\": {\"de\": \"Bern\"}`.",
            "Flatten the record, with keys such as `formation_timespan/label`, or point into it from a"
                    + " mapping, as in `/name/de`."),
    NOT_NFC(
            Topic.VALUES,
            "A text is not in Unicode's composed form (NFC): for example, an accent is a separate combining character."
                    + " It is written as given, and does not equal the same text in NFC.",
            "Set `transform: nfc` on its source in a mapping."),
    PLACEHOLDER(
            Topic.VALUES,
            "A table's cell holds a marker for a missing value, such as `NULL`, `\\N` or `#N/A`. It would be"
                    + " published as a real value.",
            "List the marker under `missing`. If it is a real value, set `missing` to an empty list."),
    POSSIBLE_PLACEHOLDER(
            Topic.VALUES,
            "A table's cell holds text that often means \"no value\", such as `n/a`, `None` or `-`. It is"
                    + " taken as a real value.",
            "List the text under `missing`. If it is a real value, set `missing` to an empty list."),
    QUOTED_ITEM(
            Topic.VALUES,
            "A cell is split inside quotes, brackets or a character reference, or its quotes are kept as text.",
            "Put quotes around a whole item, and only if it holds the separator. `match` can remove other quotes."),
    UNLISTED_CONCEPT(
            Topic.VALUES,
            "A language or unit is not among those for which crmpath knows the AAT concept. It becomes a"
                    + " concept under your base.",
            "Give an ISO 639-1 code, an English name, a unit's symbol or an IRI. A mapping's `lookup` can"
                    + " translate your own terms."),
    UNSUPPORTED_VALUE(
            Topic.VALUES,
            "A Java object cannot be read as a value. Its class is not supported, a getter has thrown, or its module"
                    + " does not open its package. Or a database's value is binary, or its driver cannot read it.",
            "Give text, a number, a date, a URI, a Jena resource or literal, or a list of these. For a bean,"
                    + " follow the hint. In a query, cast the column."),
    AMBIGUOUS_DATE(
            Topic.DATES,
            "A date can be read in more than one way: `05/04/1900` is 5 April or 4 May.",
            "Set `dates` to the form that the column has, such as `dd/MM/yyyy`, or rewrite the date as the hint says."),
    BAD_DATE(
            Topic.DATES,
            "A value for a date field has none of the known forms, such as `soon`.",
            "Write it as in `1919-04-01`, `1919/1933`, `c. 1920` or `19th century`. Set `dates` for another"
                    + " form, and `missing` for words that mean \"no date\"."),
    BAD_DATE_PATTERN(
            Topic.DATES,
            "A pattern in the setting `dates` is not valid. It may have an unknown letter, a year of two"
                    + " digits, or `mm` (minutes) for `MM` (months).",
            "Write it as in `dd/MM/yyyy` or `yyyyMMdd HH:mm`."),
    BEGIN_AFTER_END(
            Topic.DATES,
            "A time-span would begin after its end, as in `1933/1919`. The two dates may also come from two columns,"
                    + " or from two merged rows.",
            "Swap or correct the dates. Years BC count down, as in `500-400 BC`."),
    DOUBTFUL_DATE(
            Topic.DATES,
            "A date is read in the usual way, but has another meaning that the message names: `1911-12` is December,"
                    + " or 1911 to 1912.",
            "Set `dateStyle` to `iso` or `catalogue` if the hint says so. Otherwise rewrite the date."),
    FAR_YEAR(
            Topic.DATES,
            "A number of four digits is read as a year after 2200. It may be a spreadsheet's serial date, or a"
                    + " placeholder such as `9999`.",
            "Format the cell as a date, add `BC` or `BP` to the year, or list the value under `missing`."),
    IMPOSSIBLE_DATE(
            Topic.DATES,
            "A date has a known form but does not exist, such as `1900-02-30`.",
            "Correct the date. Dates follow the Gregorian calendar."),
    OPEN_DATE(
            Topic.DATES,
            "A field for one bound of a time-span is given a date that lacks this bound. `before 1900`, for"
                    + " example, has no beginning.",
            "Give the date to the other bound or to the whole time-span, or list it under `missing`."),
    PLACEHOLDER_YEAR(
            Topic.DATES,
            "A date has a year that databases write for an unknown date: `0000`, `-9999` or `0001-01-01`. It is read"
                    + " literally.",
            "If it means no date, list the value under `missing`, or remove that end of a range with `match`."),
    SEASON_OR_RANGE(
            Topic.DATES,
            "A date such as `1919-21` is read as a season, as in EDTF, but could be a range of years. The numbers 21"
                    + " to 24 stand for spring to winter.",
            "Set `dateStyle` to `iso` for a season, or to `catalogue` for a range."),
    UNREADABLE_DATE(
            Topic.DATES,
            "A date would be rejected, but `unreadableDates: keep` makes it a time-span with that label and no bounds.",
            "Nothing, if the label is enough. Otherwise follow the hint."),
    NO_MATCH(
            Topic.MAPPINGS,
            "A value does not match a regular expression of the mapping, or is too long for it.",
            "Correct the value, widen the expression, or list the value under `missing`."),
    NOT_IN_LOOKUP(
            Topic.MAPPINGS,
            "A value is not in the column's `lookup` table.",
            "Correct the value, or add it to the table. An empty replacement drops it."),
    UNREVIEWED_LABEL(
            Topic.MAPPINGS,
            "The `lookup` is a table of proposed concepts, in which the value is still marked `review`.",
            "In that table, set the decision to `match` with a concept, or to `keep` or `drop`."),
    NOT_IN_VOCABULARY(
            Topic.MAPPINGS,
            "A label is not in the column's `vocabulary`. Similar labels are suggested, but never chosen"
                    + " automatically. It is a warning for an IRI, and under `unmatched: mint` if there are similar"
                    + " labels.",
            "Correct the label, choose its concept in a `lookup`, or set `unmatched: mint`."),
    AMBIGUOUS_CONCEPT(
            Topic.MAPPINGS,
            "Several concepts of the `vocabulary` have the same label. Under `unmatched: mint` it is a warning.",
            "Give the IRI of one that the hint lists, or choose it in a `lookup`."),
    UNUSABLE_CONCEPT(
            Topic.MAPPINGS,
            "A label's concept is deprecated, or is a blank node or has a relative or invalid IRI. It is a warning for"
                    + " a concept that is given by IRI, and under `unmatched: mint`.",
            "Give a current concept, or give the concept an absolute IRI in the vocabulary."),
    EMPTY_VOCABULARY(
            Topic.MAPPINGS,
            "A vocabulary has no concept with a SKOS or SKOS-XL label.",
            "Check that it is the file with the concepts, and not one that only describes their scheme."),
    TRANSFORM_FAILED(
            Topic.MAPPINGS,
            "A transform has rejected a value, or thrown an exception for it.",
            "Correct the value, list it under `missing`, or change the transform."),
    UNKNOWN_COLUMN(
            Topic.MAPPINGS,
            "The mapping reads a column that the input does not have. For JSON and Java records, whose keys"
                    + " vary, this is only a warning unless a key looks like a misspelling of it.",
            "Correct the name in the mapping, or remove it."),
    UNKNOWN_TRANSFORM(
            Topic.MAPPINGS,
            "The mapping names a transform that is not built in, and that the mapper has not been given.",
            "Use `language`, `nfc` or `plain-text`, or add the transform with `Mapper.Builder.transform`."),
    BAD_XPATH(
            Topic.MAPPINGS,
            "For an XML input, a column or `records` is not XPath 1.0, or has an unknown prefix or function.",
            "Correct it. A name needs no prefix; one that has a prefix needs it under `prefixes`."),
    DOUBTFUL_XML(
            Topic.MAPPINGS,
            "XML is read as XPath says, which may not be what is meant: a function takes the first of several nodes,"
                    + " paired paths lead into different elements, a text has deleted or alternative parts, or the"
                    + " file includes another.",
            "Follow the hint. `[1]`, a loop or `without` says what is meant."),
    WHOLE_FILE_PATH(
            Topic.MAPPINGS,
            "A column starts with `//`, so it searches the whole file and gives each record the values of all records.",
            "Start it with `.//` to search the record, or with `/descendant::` if the whole file is meant."),
    MISSING_JOIN(
            Topic.MAPPINGS,
            "The rows of a join are not available: its input is a stream that has been read, or the record is"
                    + " converted on its own.",
            "Give the join `files` or an input of its own. For a single record, put the rows in a list under the name"
                    + " of the join."),
    UNMATCHED_KEY(
            Topic.MAPPINGS,
            "A record points to a row of a joined table that is not there. The fields that read that row get no value.",
            "Add the row, or correct the key."),
    UNJOINED_ROWS(
            Topic.MAPPINGS,
            "Rows of a joined table have no key, or a key that no record has. Their values are not published.",
            "Nothing, if the table holds more than is needed. Otherwise check `keys`, and how both tables write them."),
    UNUSED_COLUMNS(
            Topic.MAPPINGS,
            "The input has columns that the mapping does not read. Their values are not published.",
            "Nothing, if that is intended. Otherwise add them under `fields`."),
    WRONG_LOOKUP(
            Topic.MAPPINGS,
            "A lookup file is not a table of two columns, or gives one value two different replacements. Or a table of"
                    + " proposed concepts has an unknown decision, or a match without a concept.",
            "List each value once in the first column, and its replacement in the second. For proposals, follow the"
                    + " hint."),
    WRONG_SHAPE(
            Topic.MAPPINGS,
            "A JSON Pointer looks for a key in an array or in a plain value. For example, `/names/text` meets"
                    + " a list of names.",
            "Match every item of an array with `*`, as in `/names/*/text`. For a plain value, shorten the pointer or"
                    + " correct the record."),
    MALFORMED_FILE(
            Topic.SETTINGS,
            "A model, mapping, context or frame is empty, or is not one valid YAML or JSON document.",
            "Check the indentation and brackets. Put quotes around text that holds a colon, `[` or `{`."),
    MISSING_SETTING(
            Topic.SETTINGS,
            "A model or mapping lacks a setting that it must have, such as `root` or `id`.",
            "Add the setting; the hint has an example."),
    REPEATED_SETTING(
            Topic.SETTINGS, "A setting appears twice in the same part of a model or mapping.", "Keep one of the two."),
    UNKNOWN_SETTING(
            Topic.SETTINGS,
            "No setting has this name here. It may be misspelt, or indented under the wrong line.",
            "Use one of the names in the hint."),
    WRONG_SETTING(
            Topic.SETTINGS,
            "A setting or option has a value that it cannot take, such as `circa: many`. Or two settings"
                    + " exclude each other.",
            "Give a value of the form that the hint describes."),
    EMPTY_ONTOLOGY(
            Topic.MODELS,
            "An ontology file declares no class or property in a namespace that has a prefix.",
            "Add the file's namespace under the model's `prefixes`. For `crmpath tables`, pass it as `--namespace`."),
    IDLE_PATH(
            Topic.MODELS,
            "A path under `along` ends neither at a constant nor at a node on a field's path. Its end is"
                    + " never written.",
            "End the path at a constant, as in `E55[\"aat:300404670\"]`, or make it a field of its own."),
    LABEL_ON_TWO_CLASSES(
            Topic.MODELS,
            "One label is used for nodes of different classes, as in `E41[1]` and `E42[1]`. A label names one node.",
            "Give one of the nodes another label."),
    LABEL_ON_TWO_CONSTANTS(
            Topic.MODELS,
            "One label is used for two different constants, as in `E55[1][\"red\"]` and `E55[1][\"blue\"]`.",
            "Give one of the nodes another label."),
    LABEL_ON_TWO_ROUTES(
            Topic.MODELS,
            "Two fields that share no group reach one labelled node by different steps. The place of a"
                    + " formation and that of a dissolution, say, would become one place.",
            "Give one of the nodes another label. If they are the same thing, put both fields in one group."),
    MALFORMED_ID(
            Topic.MODELS,
            "A `default` or `fixed` value is in the AAT's namespace, but is not 300 followed by six digits.",
            "Look the concept up in the AAT, and correct the id."),
    MISPLACED_PROPERTY(
            Topic.MODELS,
            "A property of a property, such as `P14.1`, starts at another class than its own property class.",
            "Reach the property class first, as in `->P01i->PC14->P14.1->E55`, or use the property that the"
                    + " hint names."),
    MISPLACED_SET_VALUE(
            Topic.MODELS,
            "A `default` or `fixed` value is set on a collection, which cannot hold one. Or it is an AAT concept, and"
                    + " its field is a reference.",
            "Move the value to the field that it is meant for, or remove it."),
    MISSPELT_TERM(
            Topic.MODELS,
            "A class or property is written in the wrong case, such as `E52_Time-span`. It is read as the right term.",
            "Write it as the hint does."),
    OWN_TYPE(
            Topic.MODELS, "A step makes a node its own type.", "Remove the step, or give the type a label of its own."),
    PARALLEL_NODES(
            Topic.MODELS,
            "Two fields take the same steps through nodes with different labels. A name's text and its"
                    + " language, say, would never meet on one node.",
            "If the nodes are the same thing, give them the same label."),
    PATH_SYNTAX(
            Topic.MODELS,
            "A path does not follow the path notation.",
            "Correct it at the place given. Properties and classes alternate, as in `->P1->E42[1]->P190->rdf:literal`."),
    REPEATED_KEY(
            Topic.MODELS,
            "Two fields have the same key or id, or a field has the key `id`, which belongs to the record."
                    + " Case and punctuation do not tell keys apart.",
            "Give each field a key and an id of its own."),
    REPEATED_NODE_NAME(
            Topic.MODELS,
            "A name under `nodes` is the name of another node too. Both nodes would get the same IRI.",
            "Give each node a name of its own."),
    RETIRED_TERM(
            Topic.MODELS,
            "A class or property is in CIDOC CRM 6.2.1, but no longer in 7.1.3. It is written unchanged.",
            "Use the current term that the hint names, or keep this one if your consumers expect it."),
    SAME_PATH(
            Topic.MODELS,
            "Two fields give triples of the same shape. No reader of the graph can tell their values apart.",
            "Make them one field, or give one of them a fixed value or a constant, such as a type."),
    SECOND_NODE(
            Topic.MODELS,
            "Two fields lead to different nodes by a single-valued property. For example, `->P95i->E66[1]` and"
                    + " `->P95i->E66[2]` give a group two formations.",
            "If the nodes are the same thing, give them the same label."),
    TANGLED_PATHS(
            Topic.MODELS,
            "The paths leave open which node a value belongs on, so the model cannot be run at all. A path leads"
                    + " through the node that takes its own value or another group's, or a repeating group has no node"
                    + " of its own.",
            "Put the fields that share a node into one group, or give their nodes different labels."),
    TYPE_MISMATCH(
            Topic.MODELS,
            "A field's `type`, `collection` or `refersTo` does not fit its path or the other two. For"
                    + " example, a concept's path ends at a literal.",
            "Change the type or the end of the path, as the hint says."),
    UNKNOWN_COLLECTION(
            Topic.MODELS,
            "A field names a collection that is neither in the model, nor in the folder `collections` beside"
                    + " it, nor bundled.",
            "Correct the name, or define the collection under `collections`."),
    UNKNOWN_GROUP(
            Topic.MODELS, "A field's `group` is not listed under `groups`.", "Correct the name, or add the group."),
    UNKNOWN_LABEL(
            Topic.MODELS,
            "An entry under `nodes` names a label that no path has.",
            "Correct the label, or remove the entry."),
    UNKNOWN_PRIMARY(
            Topic.MODELS,
            "The `primary` of a group or collection is not the key of one of its fields.",
            "Correct the key, or put that field into the group."),
    UNKNOWN_TERM(
            Topic.MODELS,
            "A path has a class or property that no known ontology declares.",
            "Correct the term. For one of your own, name its file under `ontologies` and its namespace under"
                    + " `prefixes`."),
    WRONG_DOMAIN(
            Topic.MODELS,
            "A property starts at a class that is outside its domain. Often the step is backwards.",
            "Use the inverse property if the hint names it. Otherwise change the property or the class, or"
                    + " give the node two classes, as in `E36/D9`."),
    WRONG_KIND_OF_TERM(
            Topic.MODELS,
            "A class appears where a property is expected, or the reverse.",
            "Look for a step that is missing or one too many: properties and classes alternate."),
    WRONG_RANGE(
            Topic.MODELS,
            "A property leads to a class or a literal that is outside its range.",
            "Use the inverse property if the hint names it. Otherwise change the property or the class, or"
                    + " give the node two classes, as in `E36/D9`."),
    MENDED_PATH(
            Topic.IMPORT,
            "A published path has a typo, such as `>` for `->`, which has been corrected.",
            "Check the corrected path. The published one is kept under the field's `erratum`."),
    NO_FIELD_TABLE(
            Topic.IMPORT,
            "A page has no table of fields, that is, none with rows under a header such as Path or CRM Path.",
            "Save the page as HTML, as Markdown, or as text with pipes or tabs between its cells. Or give the table as"
                    + " CSV or xlsx."),
    NO_ROOT(
            Topic.IMPORT,
            "The pages do not say at which class the paths start.",
            "Give the root class, such as `E74`, as `--root` or to `Importer.read`."),
    REPAIRED(
            Topic.IMPORT,
            "A semantic error had only one possible fix, so `import --repair` has changed the field.",
            "Check that this is what was meant. The published form is kept under `erratum`."),
    REPEATED_ROW(
            Topic.IMPORT,
            "A row has the id and the path of an earlier one. The two become one field.",
            "Nothing, unless one of the rows is wrong."),
    SEVERAL_ROOTS(
            Topic.IMPORT,
            "The rows name different root classes, so they probably belong to several models. All are put"
                    + " under one root.",
            "Import the rows of each model separately."),
    TEXT_AT_CLASS(
            Topic.IMPORT,
            "A row takes text, but its path ends at a class. On an appellation the text goes to `P190`;"
                    + " elsewhere an IRI names the node, and other text labels it.",
            "Nothing, if that is what was meant. Otherwise change `path` or `type` in the model file."),
    UNKNOWN_TYPE(
            Topic.IMPORT,
            "A row has a value type that crmpath does not know. The end of its path decides the type.",
            "Check the field's `type` in the model file."),
    UNNAMED_COLLECTION(
            Topic.IMPORT,
            "A row takes a collection but does not say which. Its last class decides, as `E52` does for `timespan`.",
            "Check the field's `collection` in the model file."),
    UNREADABLE_ROW(
            Topic.IMPORT,
            "A row's path cannot be parsed, even after correcting typos. The row is kept in the model file as a"
                    + " comment.",
            "Write the field into the model file yourself, or correct the page and import it again."),
    BAD_CONTEXT(
            Topic.OUTPUT,
            "Your JSON-LD context or frame is not valid, or a record cannot be written under it.",
            "Correct the context or frame; the message has the JSON-LD processor's reason."),
    JSON_LD_1_1(
            Topic.OUTPUT,
            "A context or frame for JSON-LD 1.0 uses a feature of 1.1, such as `@version` or a scoped"
                    + " context. A 1.0 processor would reject or misread it.",
            "Use a 1.0 context. For the Linked Art context, choose the format `jsonld` or `linked-art`."),
    LEFT_OUT(
            Topic.OUTPUT,
            "A value cannot be represented in a document of the Linked Art API. Its field is outside the API, or it is"
                    + " a second value where the API takes one, or it lacks what the API requires: a unit for a"
                    + " dimension, a text for a name, a `kind` for an actor who is given by a foreign IRI.",
            "Nothing, if the other formats are enough for it. Otherwise give what is lacking, or give the field a"
                    + " `linkedArt` path."),
    STALE_DOCUMENTS(
            Topic.OUTPUT,
            "The output folder has documents that this run did not write, perhaps of entities that are gone. They are"
                    + " left as they are.",
            "Delete them, or the whole folder before the run."),
    DANGLING_REFERENCE(
            Topic.OUTPUT,
            "In a project, a reference under the base points to an entity that no mapping describes.",
            "Add the entity, or correct the id or its `kind`."),
    CONFLICTING_CLASS(
            Topic.OUTPUT,
            "One IRI is used for two kinds of thing, such as a person and a group: by a reference's `kind` and its"
                    + " IRI, by a reference and the record that it points to, or by two mappings of a project.",
            "Correct the id or the `kind`, or give the two entities ids of their own."),
    NOT_IN_LINKED_ART(
            Topic.OUTPUT,
            "A graph that is given to the Linked Art writer has a triple that would not be read back as it is. It may"
                    + " hold a triple term or a relative IRI, or share a blank node with another graph.",
            "Correct the triple or leave it out, or write another format, such as Turtle."),
    NOT_IN_XML(
            Topic.OUTPUT,
            "RDF/XML cannot hold a record, or X3ML a model: a text has a control character, or a property's IRI does"
                    + " not end in an XML name.",
            "Remove the character, or choose another format."),
    OVERWRITES_INPUT(
            Topic.OUTPUT,
            "An output has the same file as an input, a model, a mapping or another output of the run."
                    + " Nothing is written.",
            "Choose another name for the output."),
    UNFRAMED_RECORD(
            Topic.OUTPUT,
            "Your JSON-LD frame matches no node of a record, so no part of the record would be written.",
            "Check the frame's `@type` against the model's root class."),
    UNKNOWN_EXTENSION(
            Topic.OUTPUT,
            "The extension of an output file names no format that can be written there. The message says which one is"
                    + " written instead.",
            "Change the extension, or name the format."),
    WRONG_REJECTS_FILE(
            Topic.OUTPUT,
            "The rejects file cannot hold the rows: one table takes neither JSON nor different headers, and XML goes"
                    + " only into XML.",
            "Give the rejects file a name that ends in `.jsonl`, or for XML in `.xml`."),
    BLANK_ENTITY(
            Topic.RDF,
            "An entity is a blank node, so its record gets a made-up id such as `_:entity1`.",
            "Replace these ids before you map the records again."),
    BROKEN_RDF(
            Topic.RDF,
            "An RDF file cannot be parsed.",
            "Correct it at the place given, and check that its extension fits its syntax."),
    MISSING_FIXED_VALUE(
            Topic.RDF,
            "A node lacks a value that the model always writes on it, such as the type that makes a name the"
                    + " preferred one.",
            "Add the value, with the property that the hint names."),
    NO_ENTITIES(
            Topic.RDF,
            "The graph has no entity of the model's root class.",
            "Check that the model fits the data, and that the data uses the same namespaces."),
    NOT_IN_UPDATE(
            Topic.RDF,
            "A file for `diff` has something that a SPARQL 1.1 Update cannot compare or hold: a blank node, a triple"
                    + " term, a text direction, or Jena's union graph.",
            "Give each blank node an IRI that stays the same from file to file, and remove the others."),
    REMOTE_CONTEXT(
            Topic.RDF,
            "A JSON-LD document, context or frame refers to a context by its URL. crmpath opens no network"
                    + " connection.",
            "Put the context's terms into the file itself."),
    TOO_MANY_VALUES(
            Topic.RDF,
            "A node has more values for a property than the model allows, such as two formations of one group.",
            "Remove the surplus values."),
    WRONG_CLASS(
            Topic.RDF,
            "A node on a field's path has neither the class that the model expects nor a subclass of it.",
            "Give the node that class, or a subclass of it."),
    WRONG_DATATYPE(
            Topic.RDF,
            "A literal on a field's path has another datatype than the model expects, or is malformed.",
            "Write it with the datatype that the message names."),
    BAD_BASE(
            Topic.USAGE,
            "The base is not an absolute IRI that ends in `/`, `#` or `:`.",
            "Give one such as `https://example.org/`."),
    LIMIT_EXCEEDED(
            Topic.USAGE,
            "A cell, record, key, file or model is larger or deeper than crmpath reads. The limits are well above real"
                    + " use, and the message names the one that is exceeded.",
            "Check that the input is what you meant to give; a quote that never closes can make a huge cell. If the"
                    + " input is right, divide it into smaller parts."),
    MISSING_BASE(
            Topic.USAGE,
            "No base IRI is given. Entities are minted under it, so there is no default.",
            "Give one that you control: as `base` in the mapping, as `--base`, or to `Mapper.Builder.base`."),
    MISSING_LIBRARY(
            Topic.USAGE,
            "A feature needs an optional library that the application does not have, as importing HTML needs jsoup.",
            "Add the artifact that the message names to your dependencies."),
    UNKNOWN_CATEGORY(Topic.USAGE, "The model has no category of this name.", "Use one of the names in the hint."),
    BAD_DECISION(
            Topic.USAGE,
            "A row of a decisions file has an id that no record has, has an unknown decision, or contradicts another"
                    + " row.",
            "Correct or remove the row. The decisions are `match`, `no` and `review`."),
    UNKNOWN_FORMAT(
            Topic.USAGE,
            "A format is not one that crmpath knows. It may be that of an input, such as `.xlsb`, the extension of an"
                    + " RDF file, the name of an output format, or the `format` number of a model or mapping.",
            "Save an input as CSV, xlsx, JSON or XML. Otherwise use a name or number that the hint gives."),
    UNKNOWN_MODEL(
            Topic.USAGE,
            "No bundled model has this name or published id.",
            "Use a name that `crmpath models` lists, or the path of a model file, such as `choir.yaml`."),
    WRONG_USAGE(
            Topic.USAGE,
            "An argument is not one that can be used here, or does not go with another. For example, a frame"
                    + " is given for Turtle.",
            "Change the call as the hint says.");

    /** The headings under which the codes are listed. */
    private enum Topic {
        INPUT("Input files"),
        RECORDS("Keys and records"),
        VALUES("Values"),
        DATES("Dates"),
        MAPPINGS("Mappings"),
        SETTINGS("Settings in models and mappings"),
        MODELS("Models"),
        IMPORT("Import"),
        OUTPUT("Output"),
        RDF("Reading and validating RDF"),
        USAGE("Usage and limits");

        private final String title;

        Topic(String title) {
            this.title = title;
        }
    }

    private final String text;
    private final Topic topic;
    private final String meaning;
    private final String remedy;

    Code(Topic topic, String meaning, String remedy) {
        this.text = name().toLowerCase(Locale.ROOT)
                .replaceAll("(?<=\\d)_(?=\\d)", ".")
                .replace('_', '-');
        this.topic = topic;
        this.meaning = meaning;
        this.remedy = remedy;
    }

    /** The code with this text, such as {@code ambiguous-date}. */
    public static Optional<Code> of(String text) {
        requireNonNull(text, "text");
        return Arrays.stream(values()).filter(code -> code.text.equals(text)).findFirst();
    }

    /** The heading under which the manual and {@code crmpath explain} list this code, such as {@code Dates}. */
    public String topic() {
        return topic.title;
    }

    /**
     * What a problem of this kind is, in a few English sentences. Examples and names are in backticks, as in Markdown.
     */
    public String meaning() {
        return meaning;
    }

    /**
     * The general remedy, formatted like {@link #meaning}. {@link Diagnostic#hint} gives the remedy for a specific
     * case.
     */
    public String remedy() {
        return remedy;
    }

    /** The code as {@link Diagnostic#code} gives it. */
    @Override
    public String toString() {
        return text;
    }
}
