namespace JsonLite.Diffing.Ids;

/// <summary>What to believe first of two documents whose ids cannot all be linked.</summary>
internal enum Trust
{
    /// <summary>Two ids at one fixed place correspond, whatever the items that have them hold.</summary>
    Places,

    /// <summary>Two items with the same content correspond, whatever refers to them.</summary>
    Content,
}
