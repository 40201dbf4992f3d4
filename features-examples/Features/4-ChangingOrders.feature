Feature: Changing orders
  A value that one step remembers can stand in any later one as ${name}. Steps/Shop.steps defines how to sign in.

  Background:
    Given I am signed in as "ada"

  Scenario: An order is created, read and paid
    When I send a POST request to "/orders" with body:
      """
      { "items": [{ "sku": "SKU-00017", "quantity": 2 }] }
      """
    Then the response status is 201
    And the response header "Location" matches "regex:/orders/[0-9]+$"
    And I remember "id" as "orderId"
    And afterwards I send a DELETE request to "/orders/${orderId}"

    When I send a GET request to "/orders/${orderId}"
    Then the response matches the lite schema:
      """
      { "id": ${orderId}, "status": "new", "total": 25 }
      """
    And I remember the response as "before"

    When I send a PATCH request to "/orders/${orderId}" with body:
      """
      { "status": "paid" }
      """
    Then the response at "status" is "paid"
    And the response differs from the remembered "before" only in "status", "updatedAt" and "traceId"

  Scenario: A deleted order is gone
    Given I send a POST request to "/orders" with the body from "new-order.json"
    And I remember the response header "Location" as "order"
    When I send a DELETE request to "${order}"
    Then the response status is 204
    When I send a GET request to "${order}"
    Then the response status is 404

  Scenario: Any valid order is accepted
    When I send a POST request to "/orders" with a body sampled from "new-order.jsd"
    Then the response status is 201
    And I remember "id" as "orderId"
    And afterwards I send a DELETE request to "/orders/${orderId}"
    And the response matches schema "order.jsd"

  Scenario: An export finishes in the background
    When I send a POST request to "/exports"
    Then the response status is 202
    And I remember "id" as "exportId"
    When I poll "/exports/${exportId}" for up to 10 seconds until it matches schema "export-done.jsl"
    Then the response at "id" is ${exportId}
