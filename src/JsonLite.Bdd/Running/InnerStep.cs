using Io.Cucumber.Messages.Types;

namespace JsonLite.Bdd.Running;

/// <summary>One of the steps that a defined step is made of.</summary>
/// <param name="FileName">The name of its <c>.steps</c> file.</param>
/// <param name="Written">The step as it stands there.</param>
internal sealed record InnerStep(string FileName, Step Written);
