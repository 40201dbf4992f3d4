using JsonLite.Documents;
using JsonLite.Interpolation;

namespace JsonLite.Tests.Input;

/// <summary>With the depth limit raised, a variable or its template may be nested deeper than the stack.</summary>
public class DeepVariableTests
{
    private const int Depth = 200_000;

    private static readonly Node Deep = Node.Parse(new string('[', Depth) + "\"${x}\"" + new string(']', Depth));

    [Fact]
    public void A_deep_value_in_Python_does_not_overflow_the_stack()
    {
        var variables = new Variables(_ => Deep);

        var error = Assert.ThrowsAny<JsonLiteException>(() => variables.FillCode("value == ${x}"));

        Assert.Contains("nested too deeply", error.Message);
    }

    [Fact]
    public void A_deep_template_does_not_overflow_the_stack()
    {
        var variables = new Variables(Node.FromText);

        var error = Assert.ThrowsAny<JsonLiteException>(() => variables.FillValue(Deep));

        Assert.Contains("nested too deeply", error.Message);
    }

    [Fact]
    public void A_template_that_was_read_under_a_raised_limit_can_be_filled()
    {
        var template = Node.Parse(new string('[', 600) + "\"${x}\"" + new string(']', 600));

        var filled = CallStack.WithRoom(() => new Variables(Node.FromText).FillValue(template));

        Assert.Contains("[\"x\"]", filled.RawText);
    }
}
