Feature: Keeping to the OpenAPI description
  The API serves a description that ASP.NET Core generates. One step checks the path, status, headers and body of every
  response against it. To do that in all features, set "openApi" in jsonlite.json.

  Background:
    Given every response matches the OpenAPI description served at "/openapi/v1.json"

  Scenario: What anyone may read is as described
    When I send a GET request to "/orders"
    And I send a GET request to "/orders/7"
    And I send a GET request to "/products"
    Then the response status is 200

  Scenario: Errors are as described
    When I send a GET request to "/orders/999"
    Then the response status is 404
    When I send a DELETE request to "/orders/7"
    Then the response status is 401

  Scenario: The whole life of an order is as described
    Given I am signed in as "ada"
    When I send a POST request to "/orders" with the body from "new-order.json"
    And I remember the response header "Location" as "order"
    And I send a PATCH request to "${order}" with body:
      """
      { "status": "paid" }
      """
    And I send a DELETE request to "${order}"
    Then the response status is 204
