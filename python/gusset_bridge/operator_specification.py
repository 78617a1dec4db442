"""How an operator written in Python states its pins."""

from .wire import TYPE_NAMES


class PinSpecification:
    def __init__(self, name=None, type_names=None, document="", optional=False, ellipsis=False):
        kinds = type_names if isinstance(type_names, (list, tuple)) else [type_names or "any"]
        self.name = name
        self.type_names = [TYPE_NAMES.get(kind, str(kind)) for kind in kinds]
        self.document = document
        self.optional = optional
        self.ellipsis = ellipsis


class SpecificationProperties:
    def __init__(self, user_name=None, category=None, **others):
        self.user_name = user_name
        self.category = category
        vars(self).update(others)


class CustomSpecification:
    def __init__(self, description=""):
        self.description = description
        self.inputs = {}
        self.outputs = {}
        self.properties = SpecificationProperties()
