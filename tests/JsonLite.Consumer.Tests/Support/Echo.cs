using System.Text;
using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.RegularExpressions;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Extensions;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.AspNetCore.WebUtilities;

namespace JsonLite.Consumer.Tests.Support;

/// <summary>Describes a request as it arrived, in JSON.</summary>
public static class Echo
{
    private static readonly JsonSerializerOptions WithoutNulls =
        new() { DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull };

    public static async Task<string> DescribeAsync(HttpRequest request, byte[] body)
    {
        var description = new
        {
            method = request.Method,
            url = request.HttpContext.Features.Get<IHttpRequestFeature>().RawTarget,
            headers = request.Headers.ToDictionary(header => header.Key.ToLowerInvariant(), header => $"{header.Value}"),
            text = Encoding.UTF8.GetString(body),
            hex = Convert.ToHexStringLower(body),
            parts = await PartsAsync(request),
        };
        return JsonSerializer.Serialize(description, WithoutNulls);
    }

    private static async Task<List<object>> PartsAsync(HttpRequest request)
    {
        var boundary = request.GetMultipartBoundary();
        if (boundary == "")
        {
            return null;
        }

        List<object> parts = [];
        var reader = new MultipartReader(boundary, request.Body);
        while (await reader.ReadNextSectionAsync() is MultipartSection section)
        {
            parts.Add(await DescribeAsync(section));
        }

        return parts;
    }

    // ASP.NET's own parser would undo the encoding of a file's name, and so hide what was sent.
    private static async Task<object> DescribeAsync(MultipartSection section)
    {
        var name = Regex.Match(section.ContentDisposition, "\\bname=\"(.*?)\"").Groups[1].Value;
        var file = Regex.Match(section.ContentDisposition, "filename=\"(.*?)\"");
        if (file.Success)
        {
            return new { name, file = file.Groups[1].Value, type = section.ContentType };
        }

        return new { name, value = await section.ReadAsStringAsync() };
    }
}
