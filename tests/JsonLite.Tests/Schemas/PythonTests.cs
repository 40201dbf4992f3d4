using System.Xml.Linq;
using static JsonLite.Tests.Schemas.Schema;

namespace JsonLite.Tests.Schemas;

public class PythonTests
{
    private static readonly SchemaOptions On = new SchemaOptions().WithPython();

    [Theory]
    [InlineData("\"é\"", "type(value) is str and value == '\\xe9'")]
    [InlineData("-7", "type(value) is int and value == -7 and value // 2 == -4")]
    [InlineData("2147483648", "type(value) is int and isinstance(value, int) and value == 2 ** 31")]
    [InlineData("1000000000000000000000000000001", "type(value) is int and value - 10 ** 30 == 1")]
    [InlineData("1.0", "type(value) is float and value.is_integer()")]
    [InlineData("1e999", "value == float('inf')")]
    [InlineData("true", "value is True")]
    [InlineData("false", "value is False")]
    [InlineData("null", "value is None")]
    [InlineData("[1, [null]]", "type(value) is list and value == [1, [None]]")]
    [InlineData("""{"a": {"": 1}}""", "type(value) is dict and value == {'a': {'': 1}} and value.get('b') is None")]
    public void The_value_has_the_type_that_Python_gives_JSON(string json, string expression) =>
        Assert.Empty(Python(expression).Faults(json));

    [Theory]
    [InlineData("all(a < value[-1] for a in value[:-1])", "[1, 2]", "[2, 1]")]
    [InlineData("[a for a, (b, *c) in value if a == len(value)]", "[[1, [2]]]", "[[2, [2]]]")]
    [InlineData("{k: value[k] for k in value if k != 'x'} == {a: 1 for a in {b for b in 'y'}}", """{"x": 0, "y": 1}""", """{"y": 2}""")]
    [InlineData("(lambda a, *b, c=1: a + c == value)(1)", "2", "1")]
    [InlineData("sorted(value, key=abs) == value", "[1, -2]", "[-2, 1]")]
    [InlineData("f'{value}!' == '1!'", "1", "2")]
    [InlineData("len(value) == 2", "\"😀😀\"", "\"😀\"")]
    [InlineData("re.match(r'(?P<n>\\d+)', value).group('n') == '12'", "\"12a\"", "\"1\"")]
    [InlineData("math.floor(value) == 2", "2.5", "3")]
    [InlineData("datetime.strptime(value, '%Y-%m-%d').weekday() == 0", "\"2024-03-04\"", "\"2024-02-30\"")]
    [InlineData("datetime.strptime(value, '%I:%M %p .%f') == datetime(1900, 1, 1, 0, 5, 0, 123400)", "\"12:05 am .1234\"", "\"12:05 pm .1234\"")]
    [InlineData("datetime.strptime(value, '%H%z') - datetime(1900, 1, 1, tzinfo=timezone.utc) == timedelta(hours=5)", "\"03-02:00\"", "\"03+02:00\"")]
    [InlineData("__import__('unicodedata').category(value) == 'Lu'", "\"A\"", "\"a\"")]
    [InlineData("value == 'a|null' or (value | 1) == 3 or value \\| 4 == 5", "1", "null")]
    [InlineData(" value == 1 | null", "null", "2")]
    public void An_expression_tells_the_two_apart(string expression, string match, string mismatch)
    {
        Assert.Empty(Python(expression).Faults(match));
        Assert.False(Python(expression).Takes(mismatch));
    }

    [Theory]
    [InlineData("value > 5", "is false")]
    [InlineData("value.upper()", "raised AttributeError: 'int' object has no attribute 'upper'")]
    [InlineData("1 / (value - 1)", "raised ZeroDivisionError")]
    [InlineData("{}['a']", "raised KeyError")]
    [InlineData("datetime.strptime(value, '%Y')", "raised TypeError")]
    [InlineData("datetime.strptime(str(value), '%Y')", "raised ValueError")]
    [InlineData("__import__('sys').exit(0)", "raised SystemExit")]
    public void An_exception_is_a_mismatch_that_names_it(string expression, string message) =>
        Assert.StartsWith($"$: the expression {message}", Assert.Single(Python(expression).Faults("1")));

    [Theory]
    [InlineData("", "the expression is empty.")]
    [InlineData("value >", "of the expression.")]
    [InlineData("value = 1", "invalid syntax")]
    [InlineData("value\nimport re", "of the expression.")]
    [InlineData("True or vaule > 1", "the name \"vaule\" is not defined. Did you mean \"value\"?")]
    [InlineData("all(lenn(a) for a in value)", "Did you mean \"len\"?")]
    [InlineData("f'{vaule}'", "Did you mean \"value\"?")]
    [InlineData("value == true", "Did you mean \"True\"?")]
    [InlineData("value == null", "Did you mean \"None\"?")]
    [InlineData("exit()", "the name \"exit\" is not defined.")]
    [InlineData("value.uper() == value", "Did you mean \"upper\"?")]
    [InlineData("value.total > 0", "a key is read with ['total'].")]
    [InlineData("datetime.datetime.now()", "datetime has no attribute \"datetime\".")]
    [InlineData("value > 0, value < 5", "a comma makes a tuple, which is always true.")]
    public void A_slip_is_a_schema_error_at_load(string expression, string message) =>
        Assert.Contains(message, Refusal(() => Python(expression)));

    [Theory]
    [InlineData("value.isupper", "always true")]
    [InlineData("(a > 'x' for a in value)", "always true")]
    [InlineData("map(str.isupper, value)", "always true")]
    [InlineData("filter(str.isupper, value)", "always true")]
    [InlineData("[a for a in value] and a", "NameError")]
    [InlineData("__import__('json')", "No module named")]
    [InlineData("datetime.strptime(value, '%Q')", "%Q is not a directive")]
    [InlineData("(lambda f: f(f))(lambda f: f(f))", "recursion")]
    public void A_fault_of_the_expression_that_shows_only_when_it_runs_gives_no_verdict(string expression, string message)
    {
        var negated = Dsl($$"""{"!not": {{Quoted($"python:{expression}")}} }""", On);

        Assert.Contains(message, Assert.Throws<JsonLiteException>(() => negated.IsMatch("\"a\"")).Message);
    }

    [Theory]
    [InlineData("(", ")")]
    [InlineData("1+", "")]
    [InlineData("not not ", "")]
    public void An_expression_too_deep_for_the_stack_is_refused(string before, string after)
    {
        string Nested(int depth) =>
            string.Concat([.. Enumerable.Repeat(before, depth), "value", .. Enumerable.Repeat(after, depth)]);

        Assert.True(Python(Nested(199)).Takes("1"));
        Assert.Contains("more than 400", Refusal(() => Python(Nested(20_000))));
        Assert.True(Python($"value != '{Nested(20_000)}'").Takes("1"));
    }

    [Fact]
    public void Nothing_is_left_from_one_evaluation_for_the_next()
    {
        var rule = Quoted("python:value.pop() == 1 and 'seen' not in globals() and globals().update(seen=1, len=None) is None");
        var schema = Dsl($$"""{"!items": {"!allOf": [{{rule}}, {{rule}}, "python:len(value) == 1"]} }""", On);

        Assert.Empty(schema.Faults("[[1], [1]]"));
    }

    [Fact]
    public void Parallel_checks_each_see_their_own_value()
    {
        var schema = Python("sum(value[0] for _ in range(200)) == value[1] * 200");

        Parallel.For(0, 400, new ParallelOptions { MaxDegreeOfParallelism = 8 }, index =>
        {
            var roundedDownToEven = index / 2 * 2;
            Assert.Equal(index % 2 == 0, schema.IsMatch($"[{index}, {roundedDownToEven}]"));
        });
    }

    [Fact]
    public void Text_works_on_the_command_line_which_runs_without_cultures()
    {
        using var folder = new TempFolder();
        folder.Write("a.jsd", "\"python:value.upper() == '\u00c9I' and re.match('(?i).I', value)\"");

        var outcome = Shell.JsonLite(folder, ["match", "a.jsd", "-", "--allow-python"], "\"éi\"");

        Assert.True(outcome.ExitCode == 0, outcome.ToString());
    }

    [Fact]
    public void A_process_that_refuses_cultures_is_told_what_to_set()
    {
        using var folder = new TempFolder();
        folder.Write("a.jsd", "\"python:value.upper()\"");
        folder.Write("strict.json", """
            {"runtimeOptions": {"framework": {"name": "Microsoft.NETCore.App", "version": "8.0.0"}, "rollForward": "Major",
              "configProperties": {"System.Globalization.Invariant": true}}}
            """);
        var tool = Path.Combine(AppContext.BaseDirectory, "JsonLite.Cli.dll");
        string[] arguments = ["exec", "--runtimeconfig", "strict.json", tool, "check", "a.jsd", "--allow-python"];

        var outcome = Shell.Run("dotnet", arguments, folder.Path);

        Assert.Equal(2, outcome.ExitCode);
        Assert.Contains("PredefinedCulturesOnly", outcome.Error);
    }

    [Fact]
    public void No_other_library_depends_on_IronPython()
    {
        static bool NeedsPython(string project)
        {
            var includes = XDocument.Load(project).Descendants().Attributes("Include");
            return includes.Any(item => item.Value == "IronPython" || item.Value.EndsWith("JsonLite.Python.csproj"));
        }

        var folders = Directory.GetDirectories(Repository.PathOf("src"));
        var projects = folders.SelectMany(folder => Directory.GetFiles(folder, "*.csproj"));

        var withPython = projects.Where(NeedsPython).Select(Path.GetFileNameWithoutExtension);

        Assert.Equal(["JsonLite.Cli", "JsonLite.Python"], withPython.Order());
        Assert.DoesNotContain(typeof(LiteSchema).Assembly.GetReferencedAssemblies(), assembly => assembly.Name.Contains("Python"));
    }

    private static LiteSchema Python(string expression) => Rule($"python:{expression}", On);
}
