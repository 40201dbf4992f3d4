namespace JsonLite.Dialects.JsonSchema;

/// <summary>The version of JSON Schema that a file is written in.</summary>
internal enum Draft
{
    /// <summary>None is named. The file is read as 2020-12, but may use draft 7's list for <c>items</c>.</summary>
    Unstated,

    /// <summary>Draft 7.</summary>
    Seven,

    /// <summary>Draft 2020-12.</summary>
    Current,
}
