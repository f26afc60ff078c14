package embedder;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.crmpath.Mapper;
import io.crmpath.Models;
import io.crmpath.diagnostic.Code;
import io.crmpath.diagnostic.CrmPathException;
import io.crmpath.extract.Extractor;
import io.crmpath.extract.RdfFiles;
import io.crmpath.file.FileSource;
import io.crmpath.generate.Generator;
import io.crmpath.importer.Importer;
import io.crmpath.input.Input;
import io.crmpath.mapping.Mapping;
import io.crmpath.match.Dataset;
import io.crmpath.match.Matching;
import io.crmpath.output.Format;
import io.crmpath.output.LinkedArtLang;
import io.crmpath.validate.Validator;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.GraphMemFactory;
import org.apache.jena.mem2.GraphMem2Roaring;
import org.apache.jena.query.QueryExecution;
import org.apache.jena.query.ResultSetFormatter;
import org.apache.jena.rdf.model.Model;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFDataMgr;
import org.apache.jena.riot.RDFLanguages;
import org.apache.jena.riot.ResultSetMgr;
import org.apache.jena.riot.resultset.ResultSetLang;
import org.apache.jena.riot.system.StreamRDFLib;
import org.apache.jena.sys.JenaSystem;

/**
 * Uses each library that crmpath depends on, since one that is missing or too old shows only then: {@code Features FOLDER
 * with|without}, as the optional libraries are there or not.
 */
public final class Features {
    private static final String BASE = "https://example.org/";

    private final Path folder;
    private final Mapper groups = Mapper.builder(Models.bundled("group")).base(BASE).build();
    private final Model expected = groups.toModel(Map.of("id", "a", "name", "Brücke", "formation_timespan", "1905-06-07"));
    private final Input csv = text("a.csv", "id,name,formation_timespan\na,Brücke,1905-06-07\n");

    private Features(Path folder) {
        this.folder = folder;
    }

    public static void main(String[] arguments) throws IOException, SQLException {
        JenaSystem.init();
        check(RDFLanguages.nameToLang("Linked-Art") != null, "Jena finds the Linked Art language");
        Features features = new Features(Files.createDirectories(Path.of(arguments[0])));
        features.writes();
        features.reads();
        features.goesBack();
        features.leavesJenaWhole();
        features.needsOptionalLibraries(arguments[1].equals("with"));
    }

    private void writes() {
        for (Format format : EnumSet.complementOf(EnumSet.of(Format.LINKED_ART_API))) {
            Path file = folder.resolve(format + "." + format.extension() + ".gz");
            groups.read(csv).format(format).writeTo(file);
            same(RdfFiles.read(List.of(file)), format);
        }
        Path framed = folder.resolve("framed.jsonld");
        groups.read(csv)
                .format(Format.JSONLD_1_0)
                .frame(FileSource.text("{\"@type\": \"http://www.cidoc-crm.org/cidoc-crm/E74_Group\"}", "frame.json"))
                .writeTo(framed);
        same(RdfFiles.read(List.of(framed)), "a frame");
    }

    private void reads() throws IOException, SQLException {
        same(graph(text("a.json", "[{\"id\": \"a\", \"name\": \"Brücke\", \"formation_timespan\": \"1905-06-07\"}]")), "JSON");
        same(graph(Input.of(workbook())), "a workbook");
        try (Connection database = DriverManager.getConnection("jdbc:h2:mem:")) {
            String query = "select 'a' id, cast('Brücke' as clob) name, date '1905-06-07' formation_timespan";
            same(graph(Input.of(database.createStatement().executeQuery(query))), "a query");
        }
        Mapper places = Mapper.builder(Models.load(FileSource.text("""
                        format: 1
                        name: spot
                        root: E53
                        fields:
                          - {key: shape, path: "->P168->geo:wktLiteral", type: geometry}
                        """, "spot.yaml")))
                .base(BASE)
                .build();
        Model point = places.toModel(Map.of("id", "p", "shape", "POINT (7.75 48.58)"));
        Object geoJson = Map.of("type", "Point", "coordinates", List.of(7.75, 48.58));
        check(point.size() == 2 && point.isIsomorphicWith(places.toModel(Map.of("id", "p", "shape", geoJson))), "geometry");
        refuses(() -> groups.toModel(Map.of("id", "a", "nmae", "A")).isEmpty(), Code.UNKNOWN_KEY, "did you mean \"name\"");
    }

    private void goesBack() {
        same(graph(Input.of(Extractor.of(groups.model(), BASE).extract(expected.getGraph()).records())), "extract");
        Validator validator = Validator.of(groups.model());
        check(validator.validate(expected.getGraph()).isEmpty(), "validate accepts");
        Model wrong = expected.union(groups.toModel(Map.of("id", "a", "formation_timespan", "1906")));
        check(!validator.validate(wrong.getGraph()).isEmpty(), "validate refuses");
    }

    private void leavesJenaWhole() {
        for (Lang lang : List.of(Lang.JSONLD, Lang.RDFXML, Lang.RDFJSON, Lang.RDFTHRIFT, Lang.RDFPROTO, LinkedArtLang.LANG)) {
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            RDFDataMgr.write(bytes, expected, lang);
            Graph graph = new GraphMem2Roaring();
            RDFDataMgr.read(graph, new ByteArrayInputStream(bytes.toByteArray()), lang);
            same(graph, lang);
        }
        for (Lang lang : List.of(ResultSetLang.RS_JSON, ResultSetLang.RS_CSV, ResultSetLang.RS_XML)) {
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            try (QueryExecution query = QueryExecution.create("select * { ?s ?p ?o }", expected)) {
                ResultSetMgr.write(bytes, query.execSelect(), lang);
            }
            int rows = ResultSetFormatter.consume(ResultSetMgr.read(new ByteArrayInputStream(bytes.toByteArray()), lang));
            check(rows == expected.size(), lang);
        }
    }

    private void needsOptionalLibraries(boolean present) throws IOException {
        Path page = Files.writeString(folder.resolve("page.html"), """
                <table><tr><th>Field ID<th>Name<th>Data Type<th>CRM Path
                <tr><td>K.1<td>Note<td>String<td>-&gt;P3-&gt;rdf:literal</table>""");
        Generator generator = Generator.of(groups.model()).field("name");
        Map<String, BooleanSupplier> features = Map.of(
                "org.jsoup:jsoup",
                () -> Importer.read(List.of(page), "E74").model().field("note").isPresent(),
                "com.fasterxml.woodstox:woodstox-core",
                this::readsXml,
                "com.anyascii:anyascii",
                () -> Matching.of(groups.model())
                        .duplicatesIn(Dataset.of(Input.of(List.of(Map.of("id", "a", "name", "Staatliches Bauhaus"), Map.of("id", "b", "name", "Staatliches Bauhaus")))))
                        .pairs().size() == 1,
                "org.dhatim:fastexcel",
                () -> new String(generator.workbookTemplate(), UTF_8).startsWith("PK"),
                "org.eclipse.elk:org.eclipse.elk.alg.layered",
                () -> generator.site().values().stream().anyMatch(file -> file.contains("<svg")));
        features.forEach((library, feature) -> {
            if (present) {
                check(feature.getAsBoolean(), library);
            } else {
                refuses(feature, Code.MISSING_LIBRARY, library);
            }
        });
        String yaml = "{model: group, id: id, fields: [{name: {column: name, transform: plain-text}}]}";
        BooleanSupplier plainText = () -> Mapper.builder(Mapping.load(FileSource.text(yaml, "m.yaml"))).base(BASE).build()
                .toModel(Map.of("id", "a", "name", "<b>A</b>")).contains(null, null, "A");
        if (present) {
            check(plainText.getAsBoolean(), "plain-text");
        } else {
            refuses(plainText, Code.MISSING_LIBRARY, "org.jsoup:jsoup");
            // The first bytes of an .xls file are enough to ask for POI.
            Path xls = Files.write(folder.resolve("a.xls"), Arrays.copyOf(HexFormat.of().parseHex("d0cf11e0a1b11ae1"), 512));
            refuses(() -> graph(Input.of(xls)).isEmpty(), Code.MISSING_LIBRARY, "org.apache.poi:poi");
        }
    }

    private boolean readsXml() {
        Mapping mapping = Mapping.load(FileSource.text("{model: group, id: '@id', fields: [{name: name}]}", "m.yaml"));
        Input xml = Input.of(FileSource.text("<org id='a'><name>A</name></org>", "a.xml"));
        return Mapper.builder(mapping).base(BASE).build().read(xml).writeTo(StreamRDFLib.sinkNull()).written() == 1;
    }

    private Path workbook() throws IOException {
        String relations = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
        String row = "<row r='%d'>" + "<c t='inlineStr'><is><t>%s</t></is></c>".repeat(3) + "</row>";
        Map<String, String> parts = Map.of(
                "[Content_Types].xml",
                "<Types><Override PartName='/xl/workbook.xml' ContentType='application/vnd.openxmlformats-officedocument.spreadsheetml.sheet.main+xml'/></Types>",
                "xl/workbook.xml",
                "<workbook xmlns:r='%s'><sheets><sheet name='A' sheetId='1' r:id='s'/></sheets></workbook>".formatted(relations),
                "xl/_rels/workbook.xml.rels",
                "<Relationships><Relationship Id='s' Type='%s/worksheet' Target='sheet.xml'/></Relationships>".formatted(relations),
                "xl/sheet.xml",
                "<worksheet><sheetData>%s%s</sheetData></worksheet>"
                        .formatted(row.formatted(1, "id", "name", "formation_timespan"), row.formatted(2, "a", "Brücke", "1905-06-07")));
        Path file = folder.resolve("a.xlsx");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(UTF_8));
            }
        }
        return file;
    }

    private static Input text(String name, String content) {
        return Input.of(FileSource.text(content, name));
    }

    private Graph graph(Input input) {
        Graph graph = GraphMemFactory.createDefaultGraphSameTerm();
        groups.read(input).writeTo(StreamRDFLib.graph(graph));
        return graph;
    }

    private void same(Graph graph, Object what) {
        check(!graph.isEmpty() && graph.isIsomorphicWith(expected.getGraph()), what);
    }

    private static void refuses(BooleanSupplier action, Code code, String words) {
        try {
            action.getAsBoolean();
        } catch (CrmPathException e) {
            check(e.diagnostics().get(0).is(code) && e.getMessage().contains(words), e);
            return;
        }
        throw new AssertionError("not refused with " + code);
    }

    private static void check(boolean holds, Object what) {
        if (!holds) {
            throw new AssertionError(what);
        }
    }
}
