using JsonLite.Documents;
using JsonLite.Interpolation;

namespace JsonLite.Bdd.Arguments;

/// <summary>Reads a cell that gives a variable its value.</summary>
internal static class VariableCell
{
    /// <summary>A cell that is valid JSON keeps its type, and any other is text.</summary>
    public static Node Read(string cell, Variables variables, JsonLimits limits)
    {
        // This is decided before the variables are filled in, so that their values cannot turn text into JSON.
        var isJson = Node.TryParse(Variables.QuoteBare(cell)) is not null;
        if (!isJson)
        {
            return Node.FromText(variables.Fill(cell));
        }

        return DocumentReader.Read(variables.FillJson(cell), new Origin("cell"), limits).Root;
    }
}
