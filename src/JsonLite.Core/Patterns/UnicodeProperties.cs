namespace JsonLite.Patterns;

/// <summary>The names in <c>\p{...}</c> that .NET does not know, where their meaning can be given exactly.</summary>
internal static class UnicodeProperties
{
    /// <summary>Gives a general category's short name. Any other name stays as it is.</summary>
    public static string ShortCategory(string property)
    {
        var name = property.Replace("General_Category=", "", StringComparison.Ordinal);
        name = name.Replace("gc=", "", StringComparison.Ordinal);
        return name switch
        {
            "Letter" => "L",
            "Lowercase_Letter" => "Ll",
            "Uppercase_Letter" => "Lu",
            "Titlecase_Letter" => "Lt",
            "Modifier_Letter" => "Lm",
            "Other_Letter" => "Lo",
            "Mark" or "Combining_Mark" => "M",
            "Nonspacing_Mark" => "Mn",
            "Spacing_Mark" => "Mc",
            "Enclosing_Mark" => "Me",
            "Number" => "N",
            "Decimal_Number" or "digit" => "Nd",
            "Letter_Number" => "Nl",
            "Other_Number" => "No",
            "Punctuation" or "punct" => "P",
            "Connector_Punctuation" => "Pc",
            "Dash_Punctuation" => "Pd",
            "Open_Punctuation" => "Ps",
            "Close_Punctuation" => "Pe",
            "Initial_Punctuation" => "Pi",
            "Final_Punctuation" => "Pf",
            "Other_Punctuation" => "Po",
            "Symbol" => "S",
            "Math_Symbol" => "Sm",
            "Currency_Symbol" => "Sc",
            "Modifier_Symbol" => "Sk",
            "Other_Symbol" => "So",
            "Separator" => "Z",
            "Space_Separator" => "Zs",
            "Line_Separator" => "Zl",
            "Paragraph_Separator" => "Zp",
            "Control" or "cntrl" => "Cc",
            "Format" => "Cf",
            _ => name,
        };
    }

    /// <summary>Gives a property as the inside of a character class, or null if it is not one of these.</summary>
    public static string? MembersOf(string? property) => property switch
    {
        "Any" => @"\s\S",
        "ASCII" => @"\x00-\x7F",
        "ASCII_Hex_Digit" or "AHex" or "XDigit" => "0-9A-Fa-f",
        "White_Space" or "space" => @"\t-\r\x85\p{Z}",
        "Cased_Letter" or "LC" => @"\p{Lu}\p{Ll}\p{Lt}",

        // These are Java's, which schemas that were generated from its annotations keep.
        "Alnum" => "0-9A-Za-z",
        "Digit" => "0-9",
        "Graph" => "!-~",
        "Print" => " -~",
        "Punct" => @"!-/:-@\[-`{-~",
        "Blank" => @" \t",
        "Space" => @" \t-\r",
        _ => null,
    };
}
