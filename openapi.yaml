openapi: 3.1.0
info:
  title: Gusset
  version: 0.1.0
  summary: A finite-element sidecar.
  description: >-
    Build and solve models from APDL or typed JSON, open Ansys result files, and read results the DPF way.
    Errors are `application/problem+json`. Lists are paged by cursor. In JSON a missing number is `null`.
    Later releases may add routes, optional inputs, properties of answers and values of their enumerations.
  license: { name: MIT, identifier: MIT }
servers:
  - url: /
security:
  - {}
  - bearer: []
tags:
  - { name: service, description: The service itself. }
  - { name: files, description: "Uploads, kept by content hash." }
  - { name: models, description: "Lasting APDL databases, each with its own working folder." }
  - { name: jobs, description: "Work on a model, one job at a time and in order." }
  - { name: studies, description: One model over a table of parameters. }
  - { name: results, description: "What a solve or an uploaded result file holds. Its values never change." }
  - { name: operators, description: DPF's operators. }
  - { name: workflows, description: "Graphs of operators, and the outputs that their runs keep." }
paths:
  /v1/health:
    get:
      operationId: getHealth
      tags: [service]
      summary: Check that the service is up
      security: []
      responses:
        "200":
          description: It is up.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Health" }
        "4XX": { $ref: "#/components/responses/Problem" }
        "5XX": { $ref: "#/components/responses/Problem" }
  /v1/metrics:
    get:
      operationId: getMetrics
      tags: [service]
      summary: Read the metrics, for Prometheus
      responses:
        "200":
          description: Requests, tasks, jobs and the process.
          content:
            text/plain:
              schema: { type: string }
        "4XX": { $ref: "#/components/responses/Problem" }
        "5XX": { $ref: "#/components/responses/Problem" }
  /v1/files:
    get:
      operationId: listFiles
      tags: [files]
      summary: List uploads
      parameters:
        - $ref: "#/components/parameters/Cursor"
        - $ref: "#/components/parameters/Limit"
      responses:
        "200":
          description: A page of uploads.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/FilePage" }
        "4XX": { $ref: "#/components/responses/Problem" }
        "5XX": { $ref: "#/components/responses/Problem" }
    post:
      operationId: uploadFile
      tags: [files]
      summary: Upload a file
      parameters:
        - name: name
          in: query
          required: true
          allowReserved: true
          description: The file's name, with no folder.
          schema: { $ref: "#/components/schemas/FileName" }
        - $ref: "#/components/parameters/IdempotencyKey"
      requestBody: { $ref: "#/components/requestBodies/Bytes" }
      responses:
        "201":
          description: The stored file.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/File" }
        "4XX": { $ref: "#/components/responses/Problem" }
        "5XX": { $ref: "#/components/responses/Problem" }
  /v1/files/{id}:
    parameters:
      - $ref: "#/components/parameters/Id"
    get:
      operationId: getFile
      tags: [files]
      summary: Describe an upload
      responses:
        "200":
          description: The file.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/File" }
        "4XX": { $ref: "#/components/responses/Problem" }
        "5XX": { $ref: "#/components/responses/Problem" }
    delete:
      operationId: deleteFile
      tags: [files]
      summary: Delete an upload
      description: >-
        Models and results made from it are not affected.
      responses:
        "204": { $ref: "#/components/responses/Deleted" }
        "4XX": { $ref: "#/components/responses/Problem" }
        "5XX": { $ref: "#/components/responses/Problem" }
  /v1/files/{id}/content:
    parameters:
      - $ref: "#/components/parameters/Id"
    get:
      operationId: downloadFile
      tags: [files]
      summary: Download an upload
      responses:
        "200": { $ref: "#/components/responses/Bytes" }
        "4XX": { $ref: "#/components/responses/Problem" }
        "5XX": { $ref: "#/components/responses/Problem" }
  /v1/models:
    get:
      operationId: listModels
      tags: [models]
      summary: List models
      parameters:
        - $ref: "#/components/parameters/Cursor"
        - $ref: "#/components/parameters/Limit"
        - $ref: "#/components/parameters/Order"
      responses:
        "200":
          description: A page of models.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/ModelPage" }
        "4XX": { $ref: "#/components/responses/Problem" }
        "5XX": { $ref: "#/components/responses/Problem" }
    post:
      operationId: createModel
      tags: [models]
      summary: Make a model
      description: >-
        Empty, from a typed definition, from files or as a copy. If that fails, no model is made.
      parameters:
        - $ref: "#/components/parameters/IdempotencyKey"
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/ModelRequest" }
      responses:
        "201":
          description: The new model.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Model" }
        "4XX": { $ref: "#/components/responses/Problem" }
        "5XX": { $ref: "#/components/responses/Problem" }
  /v1/models/{id}:
    parameters:
      - $ref: "#/components/parameters/Id"
    get:
      operationId: getModel
      tags: [models]
      summary: Describe a model
      responses:
        "200":
          description: The model.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Model" }
        "4XX": { $ref: "#/components/responses/Problem" }
        "5XX": { $ref: "#/components/responses/Problem" }
    delete:
      operationId: deleteModel
      tags: [models]
      summary: Delete a model
      description: >-
        Its jobs are cancelled and deleted, and its working folder goes too. Its results stay.
      responses:
        "204": { $ref: "#/components/responses/Deleted" }
        "4XX": { $ref: "#/components/responses/Problem" }
        "5XX": { $ref: "#/components/responses/Problem" }
  /v1/models/{id}/commands:
    parameters:
      - $ref: "#/components/parameters/Id"
    post:
      operationId: runCommands
      tags: [models]
      summary: Run APDL on a model
      parameters:
        - $ref: "#/components/parameters/Prefer"
        - $ref: "#/components/parameters/IdempotencyKey"
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/CommandsRequest" }
      responses:
        "200": { $ref: "#/components/responses/EndedJob" }
        "202": { $ref: "#/components/responses/AcceptedJob" }
        "4XX": { $ref: "#/components/responses/Problem" }
        "5XX": { $ref: "#/components/responses/Problem" }
  /v1/models/{id}/solves:
    parameters:
      - $ref: "#/components/parameters/Id"
    post:
      operationId: solveModel
      tags: [models]
      summary: Solve a model as it stands
      parameters:
        - $ref: "#/components/parameters/Prefer"
        - $ref: "#/components/parameters/IdempotencyKey"
      requestBody:
        required: false
        content:
          application/json:
            schema: { $ref: "#/components/schemas/SolveRequest" }
      responses:
        "200": { $ref: "#/components/responses/EndedJob" }
        "202": { $ref: "#/components/responses/AcceptedJob" }
        "4XX": { $ref: "#/components/responses/Problem" }
        "5XX": { $ref: "#/components/responses/Problem" }
  /v1/models/{id}/mesh:
    parameters:
      - $ref: "#/components/parameters/Id"
    get:
      operationId: getModelMesh
      tags: [models]
      summary: Read a model's mesh
      parameters:
        - $ref: "#/components/parameters/MeshTable"
      responses:
        "200": { $ref: "#/components/responses/Mesh" }
        "4XX": { $ref: "#/components/responses/Problem" }
        "5XX": { $ref: "#/components/responses/Problem" }
  /v1/models/{id}/skin:
    parameters:
      - $ref: "#/components/parameters/Id"
    get:
      operationId: getModelSkin
      tags: [models]
      summary: Read a model's skin
      description: >-
        The outer faces, lines and points, ready to draw. A selection of elements narrows it, and one of nodes is marked.
      parameters:
        - $ref: "#/components/parameters/ShownSelection"
      responses:
        "200": { $ref: "#/components/responses/Skin" }
        "4XX": { $ref: "#/components/responses/Problem" }
        "5XX": { $ref: "#/components/responses/Problem" }
  /v1/models/{id}/section:
    parameters:
      - $ref: "#/components/parameters/Id"
    get:
      operationId: getModelSection
      tags: [models]
      summary: Cut a model with a plane
      description: >-
        Triangles in solids, and lines in shells and plane elements.
      parameters:
        - $ref: "#/components/parameters/Plane"
        - $ref: "#/components/parameters/ShownSelection"
      responses:
        "200": { $ref: "#/components/responses/Cut" }
        "4XX": { $ref: "#/components/responses/Problem" }
        "5XX": { $ref: "#/components/responses/Problem" }
  /v1/models/{id}/loads:
    parameters:
      - $ref: "#/components/parameters/Id"
    get:
      operationId: getModelLoads
      tags: [models]
      summary: Read a model's constraints and loads
      description: >-
        As they stand now, with places and directions to draw them at.
      responses:
        "200": { $ref: "#/components/responses/Loads" }
        "4XX": { $ref: "#/components/responses/Problem" }
        "5XX": { $ref: "#/components/responses/Problem" }
  /v1/models/{id}/geometry:
    parameters:
      - $ref: "#/components/parameters/Id"
    get:
      operationId: getModelGeometry
      tags: [models]
      summary: List a model's solids and faces
      responses:
        "200":
          description: The solids and faces, by rising id. They are APDL's volumes and areas.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Geometry" }
        "4XX": { $ref: "#/components/responses/Problem" }
        "5XX": { $ref: "#/components/responses/Problem" }
  /v1/models/{id}/selections:
    parameters:
      - $ref: "#/components/parameters/Id"
    get:
      operationId: listModelSelections
      tags: [models]
      summary: List a model's named selections
      parameters:
        - $ref: "#/components/parameters/Cursor"
        - $ref: "#/components/parameters/Limit"
      responses:
        "200":
          description: A page of selections, by name.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/SelectionPage" }
        "4XX": { $ref: "#/components/responses/Problem" }
        "5XX": { $ref: "#/components/responses/Problem" }
  /v1/models/{id}/selections/{name}:
    parameters:
      - $ref: "#/components/parameters/Id"
      - $ref: "#/components/parameters/Name"
    get:
      operationId: getModelSelection
      tags: [models]
      summary: Read a named selection
      responses:
        "200":
          description: The selection. As plain text it is a CMBLOCK.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Selection" }
            text/plain:
              schema: { type: string }
            application/vnd.gusset.bundle:
              schema: { type: string, format: binary }
        "4XX": { $ref: "#/components/responses/Problem" }
        "5XX": { $ref: "#/components/responses/Problem" }
    put:
      operationId: putModelSelection
      tags: [models]
      summary: Set a named selection
      description: >-
        It takes its turn after the jobs that the model has.
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/ModelSelectionRequest" }
      responses:
        "200":
          description: The selection.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/SelectionSummary" }
        "4XX": { $ref: "#/components/responses/Problem" }
        "5XX": { $ref: "#/components/responses/Problem" }
    delete:
      operationId: deleteModelSelection
      tags: [models]
      summary: Delete a named selection
      description: >-
        It takes its turn after the jobs that the model has.
      responses:
        "204": { $ref: "#/components/responses/Deleted" }
        "4XX": { $ref: "#/components/responses/Problem" }
        "5XX": { $ref: "#/components/responses/Problem" }
  /v1/models/{id}/parameters:
    parameters:
      - $ref: "#/components/parameters/Id"
    get:
      operationId: listModelParameters
      tags: [models]
      summary: List a model's parameters
      parameters:
        - $ref: "#/components/parameters/Cursor"
        - $ref: "#/components/parameters/Limit"
      responses:
        "200":
          description: A page of parameters, by name.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/ParameterPage" }
        "4XX": { $ref: "#/components/responses/Problem" }
        "5XX": { $ref: "#/components/responses/Problem" }
  /v1/models/{id}/parameters/{name}:
    parameters:
      - $ref: "#/components/parameters/Id"
      - $ref: "#/components/parameters/Name"
    get:
      operationId: getModelParameter
      tags: [models]
      summary: Read a parameter
      responses:
        "200":
          description: The parameter.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Parameter" }
            application/vnd.gusset.bundle:
              schema: { type: string, format: binary }
        "4XX": { $ref: "#/components/responses/Problem" }
        "5XX": { $ref: "#/components/responses/Problem" }
    put:
      operationId: putModelParameter
      tags: [models]
      summary: Set a parameter
      description: >-
        It takes its turn after the jobs that the model has.
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/ParameterRequest" }
      responses:
        "204": { $ref: "#/components/responses/Stored" }
        "4XX": { $ref: "#/components/responses/Problem" }
        "5XX": { $ref: "#/components/responses/Problem" }
    delete:
      operationId: deleteModelParameter
      tags: [models]
      summary: Delete a parameter
      description: >-
        It takes its turn after the jobs that the model has.
      responses:
        "204": { $ref: "#/components/responses/Deleted" }
        "4XX": { $ref: "#/components/responses/Problem" }
        "5XX": { $ref: "#/components/responses/Problem" }
  /v1/models/{id}/query:
    parameters:
      - $ref: "#/components/parameters/Id"
    get:
      operationId: queryModel
      tags: [models]
      summary: Ask a model what *GET would answer
      description: >-
        The parameters are the fields of *GET. The model does not change.
      parameters:
        - name: entity
          in: query
          required: true
          allowReserved: true
          description: The kind of entity.
          schema: { type: string, minLength: 1, examples: [NODE] }
        - name: entnum
          in: query
          allowReserved: true
          description: The entity's number or name.
          schema: { type: string }
        - name: item1
          in: query
          allowReserved: true
          description: The item.
          schema: { type: string }
        - name: it1num
          in: query
          allowReserved: true
          description: The item's number or label.
          schema: { type: string }
        - name: item2
          in: query
          allowReserved: true
          description: A second item.
          schema: { type: string }
        - name: it2num
          in: query
          allowReserved: true
          description: The second item's number or label.
          schema: { type: string }
      responses:
        "200":
          description: The answer.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/QueryAnswer" }
        "4XX": { $ref: "#/components/responses/Problem" }
        "5XX": { $ref: "#/components/responses/Problem" }
  /v1/models/{id}/files:
    parameters:
      - $ref: "#/components/parameters/Id"
    get:
      operationId: listModelFiles
      tags: [models]
      summary: List a model's working folder
      parameters:
        - $ref: "#/components/parameters/Cursor"
        - $ref: "#/components/parameters/Limit"
      responses:
        "200":
          description: A page of files, by name.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/WorkingFilePage" }
        "4XX": { $ref: "#/components/responses/Problem" }
        "5XX": { $ref: "#/components/responses/Problem" }
  /v1/models/{id}/files/{name}:
    parameters:
      - $ref: "#/components/parameters/Id"
      - $ref: "#/components/parameters/Name"
    get:
      operationId: downloadModelFile
      tags: [models]
      summary: Download a file of the working folder
      responses:
        "200": { $ref: "#/components/responses/Bytes" }
        "4XX": { $ref: "#/components/responses/Problem" }
        "5XX": { $ref: "#/components/responses/Problem" }
    put:
      operationId: uploadModelFile
      tags: [models]
      summary: Put a file in the working folder
      description: >-
        It takes its turn after the jobs that the model has.
      requestBody: { $ref: "#/components/requestBodies/Bytes" }
      responses:
        "200":
          description: The file.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/WorkingFile" }
        "4XX": { $ref: "#/components/responses/Problem" }
        "5XX": { $ref: "#/components/responses/Problem" }
    delete:
      operationId: deleteModelFile
      tags: [models]
      summary: Delete a file of the working folder
      description: >-
        It takes its turn after the jobs that the model has.
      responses:
        "204": { $ref: "#/components/responses/Deleted" }
        "4XX": { $ref: "#/components/responses/Problem" }
        "5XX": { $ref: "#/components/responses/Problem" }
  /v1/models/{id}/log:
    parameters:
      - $ref: "#/components/parameters/Id"
    get:
      operationId: getModelLog
      tags: [models]
      summary: List the changes that made a model
      parameters:
        - $ref: "#/components/parameters/Cursor"
        - $ref: "#/components/parameters/Limit"
      responses:
        "200":
          description: A page of changes, oldest first; or, as text, all of them as one APDL deck.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/ChangePage" }
            text/plain:
              schema: { type: string }
        "4XX": { $ref: "#/components/responses/Problem" }
        "5XX": { $ref: "#/components/responses/Problem" }
  /v1/jobs:
    get:
      operationId: listJobs
      tags: [jobs]
      summary: List jobs
      parameters:
        - $ref: "#/components/parameters/Cursor"
        - $ref: "#/components/parameters/Limit"
        - $ref: "#/components/parameters/Order"
        - $ref: "#/components/parameters/ModelFilter"
        - name: status
          in: query
          description: Only jobs with this status.
          schema: { $ref: "#/components/schemas/JobStatus" }
      responses:
        "200":
          description: A page of jobs, without their output.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/JobPage" }
        "4XX": { $ref: "#/components/responses/Problem" }
        "5XX": { $ref: "#/components/responses/Problem" }
  /v1/jobs/{id}:
    parameters:
      - $ref: "#/components/parameters/Id"
    get:
      operationId: getJob
      tags: [jobs]
      summary: Read a job
      parameters:
        - $ref: "#/components/parameters/Prefer"
      responses:
        "200":
          description: The job.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Job" }
        "4XX": { $ref: "#/components/responses/Problem" }
        "5XX": { $ref: "#/components/responses/Problem" }
    delete:
      operationId: deleteJob
      tags: [jobs]
      summary: Delete a job that has ended
      description: >-
        Its results and files stay.
      responses:
        "204": { $ref: "#/components/responses/Deleted" }
        "4XX": { $ref: "#/components/responses/Problem" }
        "5XX": { $ref: "#/components/responses/Problem" }
  /v1/jobs/{id}/cancel:
    parameters:
      - $ref: "#/components/parameters/Id"
    post:
      operationId: cancelJob
      tags: [jobs]
      summary: Cancel a job
      description: >-
        A job that has ended already is left as it is, so the request is safe to repeat.
      responses:
        "200":
          description: The job, once it has ended.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Job" }
        "4XX": { $ref: "#/components/responses/Problem" }
        "5XX": { $ref: "#/components/responses/Problem" }
  /v1/jobs/{id}/events:
    parameters:
      - $ref: "#/components/parameters/Id"
    get:
      operationId: followJob
      tags: [jobs]
      summary: Follow a job as server-sent events
      description: >-
        The data of each event is a JobEvent, and its name is the `type` of that. The stream starts with what
        the job has said so far.
      responses:
        "200":
          description: The stream, which closes after `end`.
          content:
            text/event-stream:
              schema: { type: string }
        "4XX": { $ref: "#/components/responses/Problem" }
        "5XX": { $ref: "#/components/responses/Problem" }
  /v1/studies:
    post:
      operationId: createStudy
      tags: [studies]
      summary: Run one model over a table of parameters
      description: >-
        The study keeps its own copy of the base model and the files, which may then change or go.
      parameters:
        - $ref: "#/components/parameters/IdempotencyKey"
        - $ref: "#/components/parameters/Prefer"
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/StudyRequest" }
      responses:
        "200":
          description: The study has ended.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Study" }
        "202":
          description: The study is stored, and is queued or running.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Study" }
        "4XX": { $ref: "#/components/responses/Problem" }
        "5XX": { $ref: "#/components/responses/Problem" }
    get:
      operationId: listStudies
      tags: [studies]
      summary: List studies
      parameters:
        - $ref: "#/components/parameters/Cursor"
        - $ref: "#/components/parameters/Limit"
      responses:
        "200":
          description: A page of studies.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/StudyPage" }
        "4XX": { $ref: "#/components/responses/Problem" }
        "5XX": { $ref: "#/components/responses/Problem" }
  /v1/studies/{id}:
    parameters:
      - $ref: "#/components/parameters/Id"
    get:
      operationId: getStudy
      tags: [studies]
      summary: Read a study
      parameters:
        - $ref: "#/components/parameters/Prefer"
      responses:
        "200":
          description: The study.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Study" }
        "4XX": { $ref: "#/components/responses/Problem" }
        "5XX": { $ref: "#/components/responses/Problem" }
    delete:
      operationId: deleteStudy
      tags: [studies]
      summary: Delete a study
      description: >-
        Its running rows are stopped first.
      responses:
        "204": { $ref: "#/components/responses/Deleted" }
        "4XX": { $ref: "#/components/responses/Problem" }
        "5XX": { $ref: "#/components/responses/Problem" }
  /v1/studies/{id}/cancel:
    parameters:
      - $ref: "#/components/parameters/Id"
    post:
      operationId: cancelStudy
      tags: [studies]
      summary: Cancel the rows that have not ended
      responses:
        "200":
          description: The study, once it has ended.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Study" }
        "4XX": { $ref: "#/components/responses/Problem" }
        "5XX": { $ref: "#/components/responses/Problem" }
  /v1/studies/{id}/retry:
    parameters:
      - $ref: "#/components/parameters/Id"
    post:
      operationId: retryStudy
      tags: [studies]
      summary: Run the failed and cancelled rows again
      description: >-
        The study must have ended. Rows that succeeded stay as they are.
      responses:
        "200":
          description: The study, with those rows queued.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Study" }
        "4XX": { $ref: "#/components/responses/Problem" }
        "5XX": { $ref: "#/components/responses/Problem" }
  /v1/studies/{id}/events:
    parameters:
      - $ref: "#/components/parameters/Id"
    get:
      operationId: followStudy
      tags: [studies]
      summary: Follow a study as server-sent events
      description: >-
        The data of each event is a StudyEvent, and its name is the `type` of that.
      responses:
        "200":
          description: The stream, which closes after `end`.
          content:
            text/event-stream:
              schema: { type: string }
        "4XX": { $ref: "#/components/responses/Problem" }
        "5XX": { $ref: "#/components/responses/Problem" }
  /v1/studies/{id}/rows:
    parameters:
      - $ref: "#/components/parameters/Id"
    get:
      operationId: listStudyRows
      tags: [studies]
      summary: List the rows of a study
      parameters:
        - $ref: "#/components/parameters/Cursor"
        - $ref: "#/components/parameters/Limit"
        - name: status
          in: query
          description: Only rows with this status.
          schema: { $ref: "#/components/schemas/JobStatus" }
      responses:
        "200":
          description: A page of rows, in the order of the table.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/StudyRowPage" }
        "4XX": { $ref: "#/components/responses/Problem" }
        "5XX": { $ref: "#/components/responses/Problem" }
  /v1/studies/{id}/table:
    parameters:
      - $ref: "#/components/parameters/Id"
    get:
      operationId: getStudyTable
      tags: [studies]
      summary: Read the whole table of a study
      responses:
        "200":
          description: Every row as it now stands.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/StudyTable" }
            text/csv:
              schema: { type: string }
        "4XX": { $ref: "#/components/responses/Problem" }
        "5XX": { $ref: "#/components/responses/Problem" }
  /v1/results:
    get:
      operationId: listResults
      tags: [results]
      summary: List results
      parameters:
        - $ref: "#/components/parameters/Cursor"
        - $ref: "#/components/parameters/Limit"
        - $ref: "#/components/parameters/Order"
        - $ref: "#/components/parameters/ModelFilter"
      responses:
        "200":
          description: A page of results.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/ResultPage" }
        "4XX": { $ref: "#/components/responses/Problem" }
        "5XX": { $ref: "#/components/responses/Problem" }
    post:
      operationId: createResult
      tags: [results]
      summary: Open uploaded result files
      parameters:
        - $ref: "#/components/parameters/IdempotencyKey"
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/ResultRequest" }
      responses:
        "201":
          description: The new result.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Result" }
        "4XX": { $ref: "#/components/responses/Problem" }
        "5XX": { $ref: "#/components/responses/Problem" }
  /v1/results/{id}:
    parameters:
      - $ref: "#/components/parameters/Id"
    get:
      operationId: getResult
      tags: [results]
      summary: Describe a result
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Result" }
        "4XX": { $ref: "#/components/responses/Problem" }
        "5XX": { $ref: "#/components/responses/Problem" }
    delete:
      operationId: deleteResult
      tags: [results]
      summary: Delete a result
      responses:
        "204": { $ref: "#/components/responses/Deleted" }
        "4XX": { $ref: "#/components/responses/Problem" }
        "5XX": { $ref: "#/components/responses/Problem" }
  /v1/results/{id}/mesh:
    parameters:
      - $ref: "#/components/parameters/Id"
    get:
      operationId: getResultMesh
      tags: [results]
      summary: Read a result's mesh
      parameters:
        - $ref: "#/components/parameters/MeshTable"
        - name: cyclic
          in: query
          description: As for fields, whose ids then fit this mesh.
          schema: { type: string, enum: [ignore, sector, expand, merge] }
      responses:
        "200": { $ref: "#/components/responses/Mesh" }
        "4XX": { $ref: "#/components/responses/Problem" }
        "5XX": { $ref: "#/components/responses/Problem" }
  /v1/results/{id}/fields/{name}:
    parameters:
      - $ref: "#/components/parameters/Id"
      - $ref: "#/components/parameters/Name"
    get:
      operationId: getResultField
      tags: [results]
      summary: Read a field
      description: >-
        `name` is as in DPF, such as `displacement`, `stress` or `stress_von_mises`. Without `sets`, `times` or
        `steps`, the last set or the first mode is read. Give at most one of `nodes` and `elements`.
      parameters:
        - name: sets
          in: query
          allowReserved: true
          description: Set ids with commas between them, `all` or `last`.
          schema: { type: string, pattern: "^(all|last|[0-9]+(,[0-9]+)*)$", examples: ["1,3"] }
        - name: times
          in: query
          allowReserved: true
          explode: false
          description: Times or frequencies, interpolated between sets.
          schema: { type: array, minItems: 1, items: { type: number } }
        - name: steps
          in: query
          allowReserved: true
          explode: false
          description: Load steps, each with all of its sets. With `times`, the step in which to look for each.
          schema: { type: array, minItems: 1, items: { $ref: "#/components/schemas/EntityId" } }
        - name: location
          in: query
          description: Where the values are wanted. By default, as the DPF operator gives them.
          schema: { type: string, enum: [Nodal, Elemental, ElementalNodal] }
        - name: selection
          in: query
          allowReserved: true
          description: A named selection, in any case.
          schema: { type: string }
        - name: nodes
          in: query
          allowReserved: true
          explode: false
          description: Node ids.
          schema: { type: array, minItems: 1, items: { $ref: "#/components/schemas/EntityId" } }
        - name: elements
          in: query
          allowReserved: true
          explode: false
          description: Element ids.
          schema: { type: array, minItems: 1, items: { $ref: "#/components/schemas/EntityId" } }
        - name: shellLayer
          in: query
          description: The surfaces of shells.
          schema: { type: string, enum: [top, bottom, mid, top_bottom, top_bottom_mid] }
        - name: ply
          in: query
          description: A ply of a laminate, or a point of a beam's section.
          schema: { type: integer, minimum: 1 }
        - name: axes
          in: query
          allowReserved: true
          description: Either `global` (the default), `solution` for the axes of the solve, or a number as on RSYS.
          schema: { type: string, pattern: "^(global|solution|[0-9]+)$" }
        - name: beams
          in: query
          description: Whether line elements are read. False by default.
          schema: { type: boolean }
        - name: midsideNodes
          in: query
          description: Whether averaging gives midside nodes the mean of their corners. True by default.
          schema: { type: boolean }
        - name: splitShells
          in: query
          description: Whether there is one field for each `elshape`. True by default if values are averaged.
          schema: { type: boolean }
        - name: invariantsFirst
          in: query
          description: Whether invariants are taken before averaging, as after AVPRIN,1.
          schema: { type: boolean }
        - name: poissonRatio
          in: query
          allowReserved: true
          description: Computes equivalent strain with this ratio.
          schema: { type: number }
        - name: shear
          in: query
          description: The form of shear strains; engineering by default.
          schema: { type: string, enum: [engineering, tensor] }
        - name: complex
          in: query
          description: What to give of a complex set. By default both parts, under the label `complex`.
          schema: { type: string, enum: [real, imaginary, amplitude, phase] }
        - name: phase
          in: query
          allowReserved: true
          description: In degrees, the phase at which a complex set or an expanded cyclic mode is taken.
          schema: { type: number }
        - name: cyclic
          in: query
          description: How a cyclically symmetric result is read; `sector` by default.
          schema: { type: string, enum: [ignore, sector, expand, merge] }
        - name: sectors
          in: query
          allowReserved: true
          explode: false
          description: The sectors to expand, from 0.
          schema: { type: array, minItems: 1, items: { type: integer, minimum: 0 } }
        - name: item
          in: query
          description: The sequence number of `smisc`, `nmisc` or `state_variable`.
          schema: { type: integer, minimum: 1 }
        - name: itemCount
          in: query
          description: How many items to read from there on; 1 by default.
          schema: { type: integer, minimum: 1 }
        - name: forcePart
          in: query
          description: The part of element nodal forces; `static` by default.
          schema: { type: string, enum: [total, static, damping, inertia] }
        - name: unit
          in: query
          allowReserved: true
          description: The unit to convert to. By default, the result's own.
          schema: { type: string }
      responses:
        "200":
          description: One field for each set, and for each part of a complex set. Arrow and CSV give one table.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/FieldsContainer" }
            application/vnd.apache.arrow.stream:
              schema: { type: string, format: binary }
            text/csv:
              schema: { type: string }
            application/vnd.gusset.bundle:
              schema: { type: string, format: binary }
        "4XX": { $ref: "#/components/responses/Problem" }
        "5XX": { $ref: "#/components/responses/Problem" }
  /v1/results/{id}/skin:
    parameters:
      - $ref: "#/components/parameters/Id"
    get:
      operationId: getResultSkin
      tags: [results]
      summary: Read a result's skin
      description: >-
        The outer faces, lines and points, ready to draw. A selection of elements narrows it, and one of nodes is marked.
      parameters:
        - $ref: "#/components/parameters/ShownSelection"
        - $ref: "#/components/parameters/ShownCyclic"
      responses:
        "200": { $ref: "#/components/responses/Skin" }
        "4XX": { $ref: "#/components/responses/Problem" }
        "5XX": { $ref: "#/components/responses/Problem" }
  /v1/results/{id}/skin/values:
    parameters:
      - $ref: "#/components/parameters/Id"
    get:
      operationId: getSkinValues
      tags: [results]
      summary: Read one set on the skin
      description: >-
        The vertices are those of the skin with the same `selection` and `cyclic`. Shells give their top by default.
      parameters:
        - $ref: "#/components/parameters/ShownField"
        - name: vectors
          in: query
          description: A vector by its DPF name, such as `heat_flux`.
          schema: { type: string }
        - $ref: "#/components/parameters/ShownSet"
        - $ref: "#/components/parameters/ShownSelection"
        - $ref: "#/components/parameters/ShownLayer"
        - $ref: "#/components/parameters/ShownPly"
        - $ref: "#/components/parameters/ShownCyclic"
        - $ref: "#/components/parameters/ShownPhase"
      responses:
        "200": { $ref: "#/components/responses/SkinValues" }
        "4XX": { $ref: "#/components/responses/Problem" }
        "5XX": { $ref: "#/components/responses/Problem" }
  /v1/results/{id}/section:
    parameters:
      - $ref: "#/components/parameters/Id"
    get:
      operationId: getResultSection
      tags: [results]
      summary: Cut a result with a plane
      description: >-
        Triangles in solids, and lines in shells and plane elements, with their values and displacements.
      parameters:
        - $ref: "#/components/parameters/Plane"
        - $ref: "#/components/parameters/ShownField"
        - $ref: "#/components/parameters/ShownSet"
        - $ref: "#/components/parameters/ShownSelection"
        - $ref: "#/components/parameters/ShownLayer"
        - $ref: "#/components/parameters/ShownPly"
        - $ref: "#/components/parameters/ShownCyclic"
        - $ref: "#/components/parameters/ShownPhase"
      responses:
        "200": { $ref: "#/components/responses/Cut" }
        "4XX": { $ref: "#/components/responses/Problem" }
        "5XX": { $ref: "#/components/responses/Problem" }
  /v1/results/{id}/isosurfaces:
    parameters:
      - $ref: "#/components/parameters/Id"
    get:
      operationId: getIsosurfaces
      tags: [results]
      summary: Find where a field has given values
      description: >-
        Surfaces in solids, and lines in shells and plane elements.
      parameters:
        - name: field
          in: query
          required: true
          description: A scalar by its DPF name, such as `stress_von_mises`.
          schema: { type: string }
        - name: levels
          in: query
          required: true
          allowReserved: true
          explode: false
          description: The values.
          schema: { type: array, minItems: 1, maxItems: 32, items: { type: number } }
        - $ref: "#/components/parameters/ShownSet"
        - $ref: "#/components/parameters/ShownSelection"
        - $ref: "#/components/parameters/ShownLayer"
        - $ref: "#/components/parameters/ShownPly"
        - $ref: "#/components/parameters/ShownCyclic"
        - $ref: "#/components/parameters/ShownPhase"
      responses:
        "200": { $ref: "#/components/responses/Cut" }
        "4XX": { $ref: "#/components/responses/Problem" }
        "5XX": { $ref: "#/components/responses/Problem" }
  /v1/results/{id}/export:
    parameters:
      - $ref: "#/components/parameters/Id"
    get:
      operationId: exportResult
      tags: [results]
      summary: Export a result
      description: >-
        A file for ParaView, a web scene or a spreadsheet. `pvd` gives a zip archive with a .vtu file for each set.
      parameters:
        - name: format
          in: query
          required: true
          description: The kind of file.
          schema: { type: string, enum: [vtu, pvd, glb, csv, arrow] }
        - name: fields
          in: query
          allowReserved: true
          explode: false
          description: DPF names. By default the usual ones that the result has. `glb` takes one scalar.
          schema: { type: array, minItems: 1, items: { type: string } }
        - name: sets
          in: query
          allowReserved: true
          description: Set ids, `all` or `last`. By default the last set or the first mode, and all for `pvd`.
          schema: { type: string, pattern: "^(all|last|[0-9]+(,[0-9]+)*)$" }
        - name: location
          in: query
          description: By default at nodes, but for what only elements have.
          schema: { type: string, enum: [Nodal, Elemental] }
        - $ref: "#/components/parameters/ShownSelection"
        - $ref: "#/components/parameters/ShownLayer"
        - $ref: "#/components/parameters/ShownPly"
        - $ref: "#/components/parameters/ShownCyclic"
        - $ref: "#/components/parameters/ShownPhase"
        - name: shear
          in: query
          description: The form of shear strains; engineering by default.
          schema: { type: string, enum: [engineering, tensor] }
        - name: deformation
          in: query
          allowReserved: true
          description: For `glb`, the factor on displacements; 0 by default.
          schema: { type: number }
      responses:
        "200":
          description: The file.
          content:
            model/vnd.vtu:
              schema: { type: string, format: binary }
            application/zip:
              schema: { type: string, format: binary }
            model/gltf-binary:
              schema: { type: string, format: binary }
            application/vnd.apache.arrow.stream:
              schema: { type: string, format: binary }
            text/csv:
              schema: { type: string }
        "4XX": { $ref: "#/components/responses/Problem" }
        "5XX": { $ref: "#/components/responses/Problem" }
  /v1/results/{id}/fields/{name}/image:
    parameters:
      - $ref: "#/components/parameters/Id"
      - $ref: "#/components/parameters/Name"
    get:
      operationId: getResultImage
      tags: [results]
      summary: Draw a field as a contour plot
      description: >-
        A vector is drawn by its magnitude, and a tensor by its equivalent value. Without `sets` or `times`, the last
        set or the first mode is drawn.
      parameters:
        - $ref: "#/components/parameters/DrawnSets"
        - $ref: "#/components/parameters/DrawnTimes"
        - $ref: "#/components/parameters/DrawnSelection"
        - $ref: "#/components/parameters/DrawnShellLayer"
        - $ref: "#/components/parameters/DrawnPly"
        - $ref: "#/components/parameters/DrawnAxes"
        - $ref: "#/components/parameters/DrawnComplex"
        - $ref: "#/components/parameters/DrawnPhase"
        - $ref: "#/components/parameters/DrawnCyclic"
        - $ref: "#/components/parameters/DrawnItem"
        - $ref: "#/components/parameters/DrawnUnit"
        - $ref: "#/components/parameters/DrawnMin"
        - $ref: "#/components/parameters/DrawnMax"
        - $ref: "#/components/parameters/DrawnWidth"
        - $ref: "#/components/parameters/DrawnHeight"
        - $ref: "#/components/parameters/DrawnTitle"
        - $ref: "#/components/parameters/DrawnView"
        - $ref: "#/components/parameters/DrawnUp"
        - name: location
          in: query
          description: By default, results of elements are averaged at the nodes.
          schema: { $ref: "#/components/schemas/DrawnLocation" }
        - name: zoom
          in: query
          allowReserved: true
          description: 1 fits the model.
          schema: { type: number, exclusiveMinimum: 0, maximum: 1000000 }
        - name: focus
          in: query
          allowReserved: true
          explode: false
          description: The point at the middle of the picture.
          schema: { type: array, minItems: 3, maxItems: 3, items: { type: number } }
        - name: deformation
          in: query
          allowReserved: true
          description: The factor on displacements, 0 for none. By default the largest is a twentieth of the model.
          schema: { type: number }
        - name: undeformed
          in: query
          description: Whether the shape at rest is outlined.
          schema: { type: boolean }
        - name: bands
          in: query
          description: How many colours; 9 by default.
          schema: { type: integer, minimum: 1, maximum: 128 }
        - name: palette
          in: query
          description: The default, `viridis`, and `diverging` suit colour-blind readers.
          schema: { $ref: "#/components/schemas/Palette" }
        - name: edges
          in: query
          description: The lines on faces; `mesh` by default.
          schema: { type: string, enum: [mesh, outline, none] }
        - name: sections
          in: query
          description: Whether beams and pipes have their sections. True by default.
          schema: { type: boolean }
        - name: legend
          in: query
          description: True by default.
          schema: { type: boolean }
        - name: markers
          in: query
          description: Whether the extremes are tagged. True by default.
          schema: { type: boolean }
        - name: frames
          in: query
          description: Animates the deformation, as APNG.
          schema: { type: integer, minimum: 2, maximum: 120 }
      responses:
        "200":
          description: The picture, 1000 by 700 by default.
          content:
            image/png:
              schema: { type: string, format: binary }
        "4XX": { $ref: "#/components/responses/Problem" }
        "5XX": { $ref: "#/components/responses/Problem" }
  /v1/results/{id}/fields/{name}/graph:
    parameters:
      - $ref: "#/components/parameters/Id"
      - $ref: "#/components/parameters/Name"
    get:
      operationId: getResultGraph
      tags: [results]
      summary: Draw a field's history, or its course along a path
      description: Give at most one of `nodes`, `elements` and `path`. With none, it draws the extremes of each set.
      parameters:
        - $ref: "#/components/parameters/DrawnSets"
        - $ref: "#/components/parameters/DrawnTimes"
        - $ref: "#/components/parameters/DrawnSelection"
        - $ref: "#/components/parameters/DrawnShellLayer"
        - $ref: "#/components/parameters/DrawnPly"
        - $ref: "#/components/parameters/DrawnAxes"
        - $ref: "#/components/parameters/DrawnComplex"
        - $ref: "#/components/parameters/DrawnPhase"
        - $ref: "#/components/parameters/DrawnCyclic"
        - $ref: "#/components/parameters/DrawnItem"
        - $ref: "#/components/parameters/DrawnUnit"
        - $ref: "#/components/parameters/DrawnMin"
        - $ref: "#/components/parameters/DrawnMax"
        - $ref: "#/components/parameters/DrawnWidth"
        - $ref: "#/components/parameters/DrawnHeight"
        - $ref: "#/components/parameters/DrawnTitle"
        - name: nodes
          in: query
          allowReserved: true
          explode: false
          description: A curve for each.
          schema: { type: array, minItems: 1, maxItems: 16, items: { $ref: "#/components/schemas/EntityId" } }
        - name: elements
          in: query
          allowReserved: true
          explode: false
          description: A curve for each.
          schema: { type: array, minItems: 1, maxItems: 16, items: { $ref: "#/components/schemas/EntityId" } }
        - name: path
          in: query
          allowReserved: true
          explode: false
          description: The x, y and z of two or more points, which straight legs join.
          schema: { type: array, minItems: 6, maxItems: 300, items: { type: number } }
        - name: divisions
          in: query
          description: Of each leg; 100 by default.
          schema: { type: integer, minimum: 1, maximum: 2000 }
        - name: logX
          in: query
          description: Whether the x axis is logarithmic.
          schema: { type: boolean }
        - name: logY
          in: query
          description: Whether the y axis is logarithmic.
          schema: { type: boolean }
      responses:
        "200":
          description: The graph, 900 by 540 by default.
          content:
            image/svg+xml:
              schema: { type: string }
            image/png:
              schema: { type: string, format: binary }
        "4XX": { $ref: "#/components/responses/Problem" }
        "5XX": { $ref: "#/components/responses/Problem" }
  /v1/results/{id}/report:
    parameters:
      - $ref: "#/components/parameters/Id"
    get:
      operationId: getResultReport
      tags: [results]
      summary: Write the usual report
      parameters:
        - $ref: "#/components/parameters/DrawnTitle"
        - $ref: "#/components/parameters/DrawnView"
        - $ref: "#/components/parameters/DrawnUp"
        - name: set
          in: query
          description: By default the last set, or the first mode.
          schema: { $ref: "#/components/schemas/EntityId" }
      responses:
        "200": { $ref: "#/components/responses/Report" }
        "4XX": { $ref: "#/components/responses/Problem" }
        "5XX": { $ref: "#/components/responses/Problem" }
    post:
      operationId: createResultReport
      tags: [results]
      summary: Write a report with chosen pictures, tables and listings
      description: Nothing is stored.
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/ReportRequest" }
      responses:
        "200": { $ref: "#/components/responses/Report" }
        "4XX": { $ref: "#/components/responses/Problem" }
        "5XX": { $ref: "#/components/responses/Problem" }
  /v1/results/{id}/selections:
    parameters:
      - $ref: "#/components/parameters/Id"
    get:
      operationId: listResultSelections
      tags: [results]
      summary: List a result's named selections
      parameters:
        - $ref: "#/components/parameters/Cursor"
        - $ref: "#/components/parameters/Limit"
      responses:
        "200":
          description: A page of selections, by name.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/SelectionPage" }
        "4XX": { $ref: "#/components/responses/Problem" }
        "5XX": { $ref: "#/components/responses/Problem" }
  /v1/results/{id}/selections/{name}:
    parameters:
      - $ref: "#/components/parameters/Id"
      - $ref: "#/components/parameters/Name"
    get:
      operationId: getResultSelection
      tags: [results]
      summary: Read a named selection of a result
      responses:
        "200":
          description: The selection. As plain text it is a CMBLOCK.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Selection" }
            text/plain:
              schema: { type: string }
            application/vnd.gusset.bundle:
              schema: { type: string, format: binary }
        "4XX": { $ref: "#/components/responses/Problem" }
        "5XX": { $ref: "#/components/responses/Problem" }
    put:
      operationId: putResultSelection
      tags: [results]
      summary: Add a named selection to a result
      description: >-
        It replaces one added before. Those that the result came with cannot be replaced.
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/ResultSelectionRequest" }
      responses:
        "200":
          description: The selection, usable at once.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/SelectionSummary" }
        "4XX": { $ref: "#/components/responses/Problem" }
        "5XX": { $ref: "#/components/responses/Problem" }
    delete:
      operationId: deleteResultSelection
      tags: [results]
      summary: Delete a selection that was added to a result
      responses:
        "204": { $ref: "#/components/responses/Deleted" }
        "4XX": { $ref: "#/components/responses/Problem" }
        "5XX": { $ref: "#/components/responses/Problem" }
  /v1/results/{id}/parameters:
    parameters:
      - $ref: "#/components/parameters/Id"
    get:
      operationId: listResultParameters
      tags: [results]
      summary: List the scalar parameters at the time of the solve
      parameters:
        - $ref: "#/components/parameters/Cursor"
        - $ref: "#/components/parameters/Limit"
      responses:
        "200":
          description: A page of parameters, by name.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/ParameterPage" }
        "4XX": { $ref: "#/components/responses/Problem" }
        "5XX": { $ref: "#/components/responses/Problem" }
  /v1/results/{id}/snippets:
    parameters:
      - $ref: "#/components/parameters/Id"
    post:
      operationId: runResultSnippet
      tags: [results]
      summary: Run APDL on a stored result
      description: >-
        It runs in /POST1 with the mesh, named selections and parameters of the solve, and those added since. The result
        does not change.
      parameters:
        - $ref: "#/components/parameters/IdempotencyKey"
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/ResultSnippetRequest" }
      responses:
        "200":
          description: What it gave.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/ResultSnippetRun" }
        "4XX": { $ref: "#/components/responses/Problem" }
        "5XX": { $ref: "#/components/responses/Problem" }
  /v1/plugins:
    get:
      operationId: listPlugins
      tags: [service]
      summary: List the plugins that the service was started with
      parameters:
        - $ref: "#/components/parameters/Cursor"
        - $ref: "#/components/parameters/Limit"
      responses:
        "200":
          description: A page of them.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/PluginPage" }
        "4XX": { $ref: "#/components/responses/Problem" }
        "5XX": { $ref: "#/components/responses/Problem" }
  /v1/operators:
    get:
      operationId: listOperators
      tags: [operators]
      summary: List operators with their pins
      parameters:
        - $ref: "#/components/parameters/Cursor"
        - $ref: "#/components/parameters/Limit"
      responses:
        "200":
          description: A page of operators, by name.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/OperatorPage" }
        "4XX": { $ref: "#/components/responses/Problem" }
        "5XX": { $ref: "#/components/responses/Problem" }
  /v1/operators/{name}:
    parameters:
      - $ref: "#/components/parameters/Name"
    get:
      operationId: getOperator
      tags: [operators]
      summary: Describe an operator
      responses:
        "200":
          description: The operator.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Operator" }
        "4XX": { $ref: "#/components/responses/Problem" }
        "5XX": { $ref: "#/components/responses/Problem" }
  /v1/operators/{name}/runs:
    parameters:
      - $ref: "#/components/parameters/Name"
    post:
      operationId: runOperator
      tags: [operators]
      summary: Run one operator
      description: >-
        Closing the connection stops the run.
      parameters:
        - $ref: "#/components/parameters/IdempotencyKey"
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/OperatorRunRequest" }
      responses:
        "200":
          description: The outputs.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Run" }
            application/vnd.gusset.bundle:
              schema: { type: string, format: binary }
        "4XX": { $ref: "#/components/responses/Problem" }
        "5XX": { $ref: "#/components/responses/Problem" }
  /v1/workflow-runs:
    post:
      operationId: runWorkflow
      tags: [workflows]
      summary: Run a workflow that is not stored
      description: >-
        The whole graph is checked before anything runs. Closing the connection stops the run.
      parameters:
        - $ref: "#/components/parameters/IdempotencyKey"
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/WorkflowRunRequest" }
      responses:
        "200":
          description: The outputs.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Run" }
            application/vnd.gusset.bundle:
              schema: { type: string, format: binary }
        "4XX": { $ref: "#/components/responses/Problem" }
        "5XX": { $ref: "#/components/responses/Problem" }
  /v1/workflows:
    get:
      operationId: listWorkflows
      tags: [workflows]
      summary: List stored workflows
      parameters:
        - $ref: "#/components/parameters/Cursor"
        - $ref: "#/components/parameters/Limit"
      responses:
        "200":
          description: A page of workflows.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/StoredWorkflowPage" }
        "4XX": { $ref: "#/components/responses/Problem" }
        "5XX": { $ref: "#/components/responses/Problem" }
  /v1/workflows/{name}:
    parameters:
      - $ref: "#/components/parameters/Name"
    get:
      operationId: getWorkflow
      tags: [workflows]
      summary: Read a stored workflow
      responses:
        "200":
          description: The workflow.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/StoredWorkflow" }
        "4XX": { $ref: "#/components/responses/Problem" }
        "5XX": { $ref: "#/components/responses/Problem" }
    put:
      operationId: putWorkflow
      tags: [workflows]
      summary: Check a workflow and store it under a name
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/Workflow" }
      responses:
        "200":
          description: The workflow.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/StoredWorkflow" }
        "4XX": { $ref: "#/components/responses/Problem" }
        "5XX": { $ref: "#/components/responses/Problem" }
    delete:
      operationId: deleteWorkflow
      tags: [workflows]
      summary: Delete a stored workflow
      responses:
        "204": { $ref: "#/components/responses/Deleted" }
        "4XX": { $ref: "#/components/responses/Problem" }
        "5XX": { $ref: "#/components/responses/Problem" }
  /v1/workflows/{name}/runs:
    parameters:
      - $ref: "#/components/parameters/Name"
    post:
      operationId: runStoredWorkflow
      tags: [workflows]
      summary: Run a stored workflow
      description: >-
        Closing the connection stops the run.
      parameters:
        - $ref: "#/components/parameters/IdempotencyKey"
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/StoredWorkflowRunRequest" }
      responses:
        "200":
          description: The outputs.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Run" }
            application/vnd.gusset.bundle:
              schema: { type: string, format: binary }
        "4XX": { $ref: "#/components/responses/Problem" }
        "5XX": { $ref: "#/components/responses/Problem" }
  /v1/values:
    get:
      operationId: listValues
      tags: [workflows]
      summary: List the outputs that runs kept
      parameters:
        - $ref: "#/components/parameters/Cursor"
        - $ref: "#/components/parameters/Limit"
      responses:
        "200":
          description: A page of kept values.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/KeptValuePage" }
        "4XX": { $ref: "#/components/responses/Problem" }
        "5XX": { $ref: "#/components/responses/Problem" }
  /v1/values/{id}:
    parameters:
      - $ref: "#/components/parameters/Id"
    get:
      operationId: getValue
      tags: [workflows]
      summary: Read a kept value
      parameters:
        - $ref: "#/components/parameters/MeshTable"
      responses:
        "200":
          description: The value. Only fields, their containers and meshes come as Arrow or CSV.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/TaggedValue" }
            application/vnd.apache.arrow.stream:
              schema: { type: string, format: binary }
            text/csv:
              schema: { type: string }
            application/vnd.gusset.bundle:
              schema: { type: string, format: binary }
        "4XX": { $ref: "#/components/responses/Problem" }
        "5XX": { $ref: "#/components/responses/Problem" }
    delete:
      operationId: deleteValue
      tags: [workflows]
      summary: Delete a kept value
      responses:
        "204": { $ref: "#/components/responses/Deleted" }
        "4XX": { $ref: "#/components/responses/Problem" }
        "5XX": { $ref: "#/components/responses/Problem" }
components:
  securitySchemes:
    bearer:
      type: http
      scheme: bearer
      description: Needed when the service was started with a token, as it must be on any address but loopback.
  parameters:
    Id:
      name: id
      in: path
      required: true
      schema: { type: string }
    Name:
      name: name
      in: path
      required: true
      schema: { type: string }
    Cursor:
      name: cursor
      in: query
      description: The `nextCursor` of the page before.
      schema: { type: string }
    Limit:
      name: limit
      in: query
      description: The most items that a page may have.
      schema: { type: integer, minimum: 1, maximum: 1000, default: 100 }
    ModelFilter:
      name: modelId
      in: query
      description: Only those of this model.
      schema: { type: string }
    Order:
      name: order
      in: query
      description: Which come first; the oldest by default.
      schema: { type: string, enum: [oldest, newest] }
    Plane:
      name: plane
      in: query
      required: true
      allowReserved: true
      explode: false
      description: The numbers a, b, c and d of a x + b y + c z = d, in the undeformed model.
      schema: { type: array, minItems: 4, maxItems: 4, items: { type: number } }
    ShownField:
      name: field
      in: query
      description: A scalar by its DPF name, such as `stress_von_mises`.
      schema: { type: string }
    ShownSet:
      name: set
      in: query
      description: By default the last set, or the first mode.
      schema: { type: integer, minimum: 1 }
    ShownSelection:
      name: selection
      in: query
      allowReserved: true
      description: A named selection, in any case.
      schema: { type: string }
    ShownLayer:
      name: shellLayer
      in: query
      description: The surface of shells.
      schema: { type: string, enum: [top, bottom, mid] }
    ShownPly:
      name: ply
      in: query
      description: A ply of a laminate, or a point of a beam's section.
      schema: { type: integer, minimum: 1 }
    ShownCyclic:
      name: cyclic
      in: query
      description: How a cyclically symmetric result is read; `sector` by default.
      schema: { type: string, enum: [ignore, sector, expand, merge] }
    ShownPhase:
      name: phase
      in: query
      allowReserved: true
      description: In degrees, the phase at which a complex set or an expanded cyclic mode is taken.
      schema: { type: number }
    MeshTable:
      name: table
      in: query
      description: The table that Arrow and CSV give.
      schema: { type: string, enum: [nodes, elements], default: nodes }
    DrawnSets:
      name: sets
      in: query
      allowReserved: true
      description: A set id or `last`. A history takes several with commas between them, or `all`.
      schema: { type: string, pattern: "^(all|last|[0-9]+(,[0-9]+)*)$", examples: ["1"] }
    DrawnTimes:
      name: times
      in: query
      allowReserved: true
      description: One time or frequency, interpolated between sets.
      schema: { type: number }
    DrawnSelection:
      name: selection
      in: query
      allowReserved: true
      description: A named selection, in any case.
      schema: { type: string }
    DrawnShellLayer:
      name: shellLayer
      in: query
      description: By default, both faces of shells count.
      schema: { $ref: "#/components/schemas/DrawnLayer" }
    DrawnPly:
      name: ply
      in: query
      description: A ply of a laminate, or a point of a beam's section.
      schema: { type: integer, minimum: 1 }
    DrawnAxes:
      name: axes
      in: query
      description: Either `global` (the default), `solution`, or a number as on RSYS.
      schema: { type: string, pattern: "^(global|solution|[0-9]+)$" }
    DrawnComplex:
      name: complex
      in: query
      description: What to take of a complex set.
      schema: { type: string, enum: [real, imaginary, amplitude, phase] }
    DrawnPhase:
      name: phase
      in: query
      allowReserved: true
      description: In degrees, the phase at which a complex set or an expanded cyclic mode is taken.
      schema: { type: number }
    DrawnCyclic:
      name: cyclic
      in: query
      description: How a cyclically symmetric result is read; `sector` by default.
      schema: { type: string, enum: [ignore, sector, expand, merge] }
    DrawnItem:
      name: item
      in: query
      description: The sequence number of `smisc`, `nmisc` or `state_variable`.
      schema: { type: integer, minimum: 1 }
    DrawnUnit:
      name: unit
      in: query
      allowReserved: true
      description: The unit to convert to.
      schema: { type: string }
    DrawnMin:
      name: min
      in: query
      allowReserved: true
      description: The low end of the range. By default, it fits the values.
      schema: { type: number }
    DrawnMax:
      name: max
      in: query
      allowReserved: true
      description: The high end of the range.
      schema: { type: number }
    DrawnWidth:
      name: width
      in: query
      description: In pixels.
      schema: { type: integer, minimum: 200, maximum: 4000 }
    DrawnHeight:
      name: height
      in: query
      description: In pixels.
      schema: { type: integer, minimum: 200, maximum: 4000 }
    DrawnTitle:
      name: title
      in: query
      allowReserved: true
      description: By default, the result's own.
      schema: { type: string, maxLength: 500 }
    DrawnView:
      name: view
      in: query
      allowReserved: true
      description: Where the viewer stands. By default `oblique`, or along z for a model in the x-y plane.
      schema: { $ref: "#/components/schemas/View" }
    DrawnUp:
      name: up
      in: query
      description: The axis that stands upright; `y` by default.
      schema: { $ref: "#/components/schemas/UpAxis" }
    IdempotencyKey:
      name: Idempotency-Key
      in: header
      description: For 24 hours, the same request with the same key gives what the first one made.
      schema: { type: string, minLength: 1, maxLength: 255 }
    Prefer:
      name: Prefer
      in: header
      description: With `wait=S`, the answer waits up to S seconds for the job or study to end.
      schema: { type: string, examples: [wait=30] }
  requestBodies:
    Bytes:
      description: The file's bytes, under any media type but a multipart form.
      content:
        "*/*":
          schema: { type: string, format: binary }
  responses:
    Problem:
      description: What went wrong, and what to do about it.
      content:
        application/problem+json:
          schema: { $ref: "#/components/schemas/Problem" }
    Deleted:
      description: It is gone.
    Skin:
      description: The skin.
      content:
        application/json:
          schema: { $ref: "#/components/schemas/Skin" }
        application/vnd.gusset.bundle:
          schema: { type: string, format: binary }
    SkinValues:
      description: The values.
      content:
        application/json:
          schema: { $ref: "#/components/schemas/SkinValues" }
        application/vnd.gusset.bundle:
          schema: { type: string, format: binary }
    Cut:
      description: The cut.
      content:
        application/json:
          schema: { $ref: "#/components/schemas/Cut" }
        application/vnd.gusset.bundle:
          schema: { type: string, format: binary }
    Loads:
      description: The constraints and loads.
      content:
        application/json:
          schema: { $ref: "#/components/schemas/Loads" }
        application/vnd.gusset.bundle:
          schema: { type: string, format: binary }
    Stored:
      description: It is stored.
    Bytes:
      description: The file's bytes.
      content:
        application/octet-stream:
          schema: { type: string, format: binary }
    Report:
      description: One page, with its pictures in it.
      content:
        text/html:
          schema: { type: string }
    EndedJob:
      description: The job has ended. Its `status` says how.
      content:
        application/json:
          schema: { $ref: "#/components/schemas/Job" }
    AcceptedJob:
      description: The job is stored, and is queued or running.
      content:
        application/json:
          schema: { $ref: "#/components/schemas/Job" }
    Mesh:
      description: The mesh.
      content:
        application/json:
          schema: { $ref: "#/components/schemas/Mesh" }
        application/vnd.apache.arrow.stream:
          schema: { type: string, format: binary }
        text/csv:
          schema: { type: string }
        application/vnd.gusset.bundle:
          schema: { type: string, format: binary }
  schemas:
    Error:
      type: object
      required: [code, kind, message, remedy, details]
      properties:
        code: { type: string, description: "Stable, in snake case." }
        kind: { type: string, enum: [invalid, unsupported, not_found, conflict, limit, cancelled, internal] }
        message: { type: string, description: The cause. }
        remedy: { type: string, description: What to do about it. }
        details:
          type: object
          additionalProperties: true
          description: "Where the fault lies: `file`, `line`, `path` (JSON), `node`, `element`, `pin` and so on."
      examples:
        - code: node_unknown
          kind: invalid
          message: Element 1 uses node 9, which is not defined.
          remedy: Define node 9 before the element, or correct the element's nodes.
          details: { line: 12, element: 1, node: 9 }
    Problem:
      description: An error with the members of RFC 9457.
      allOf:
        - { $ref: "#/components/schemas/Error" }
        - type: object
          required: [type, title, status, detail]
          properties:
            type: { type: string, description: "`urn:gusset:error:` and the code." }
            title: { type: string }
            status: { type: integer }
            detail: { type: string, description: The message and the remedy. }
            requestId: { type: string, description: As in the header X-Request-Id and in the service's log. }
    Health:
      type: object
      required: [status, version]
      properties:
        status: { type: string, enum: [ok] }
        version: { type: string }
      examples:
        - { status: ok, version: 0.1.0 }
    Time: { type: string, format: date-time }
    EntityId: { type: integer, minimum: 1, maximum: 2147483647 }
    EntityIds: { type: array, items: { $ref: "#/components/schemas/EntityId" } }
    Integers: { type: array, items: { type: integer } }
    Numbers: { type: array, items: { type: [number, "null"] } }
    Point: { type: array, minItems: 3, maxItems: 3, items: { type: number } }
    Scalar: { type: [number, string, "null"] }
    FileName: { type: string, minLength: 1, maxLength: 255, examples: [beam.cdb] }
    File:
      type: object
      required: [id, name, size, sha256, createdAt]
      properties:
        id: { type: string }
        name: { type: string }
        size: { type: integer, description: In bytes. }
        sha256: { type: string }
        createdAt: { $ref: "#/components/schemas/Time" }
    WorkingFile:
      type: object
      required: [name, size, modifiedAt]
      properties:
        name: { type: string, description: "Within the working folder, with `/` between folders." }
        size: { type: integer, description: In bytes. }
        modifiedAt: { $ref: "#/components/schemas/Time" }
    ModelDefinition:
      type: object
      description: >-
        A model as typed JSON, for hosts that know no APDL. Values are in any consistent units. docs/typed-models.md
        explains it.
      additionalProperties: false
      properties:
        title: { type: string }
        units:
          type: string
          enum: [SI, MKS, UMKS, CGS, MPA, BFT, BIN]
          description: Labels the results. It converts nothing.
        parameters:
          type: object
          description: Scalars, arrays and the tables that loads refer to, by name.
          additionalProperties: { $ref: "#/components/schemas/ParameterValue" }
        coordinateSystems: { type: array, items: { $ref: "#/components/schemas/CoordinateSystemDefinition" } }
        nodes:
          type: object
          required: [coordinates]
          additionalProperties: false
          properties:
            ids: { $ref: "#/components/schemas/EntityIds" }
            coordinates: { type: array, items: { type: number }, description: "x, y and z of each node in turn." }
        geometry: { $ref: "#/components/schemas/GeometryDefinition" }
        mesh: { $ref: "#/components/schemas/MeshFileDefinition" }
        materials: { type: array, items: { $ref: "#/components/schemas/MaterialDefinition" } }
        sections: { type: array, items: { $ref: "#/components/schemas/SectionDefinition" } }
        elements: { type: array, items: { $ref: "#/components/schemas/ElementBlock" } }
        selections: { type: array, items: { $ref: "#/components/schemas/SelectionDefinition" } }
        nodalAxes:
          type: array
          description: Turns the axes in which nodes are held and loaded.
          items:
            type: object
            required: [nodes, coordinateSystem]
            additionalProperties: false
            properties:
              nodes: { $ref: "#/components/schemas/Entities" }
              coordinateSystem: { type: string }
        connections: { type: array, items: { $ref: "#/components/schemas/ConnectionDefinition" } }
        constraints: { type: array, items: { $ref: "#/components/schemas/ConstraintDefinition" } }
        loads: { type: array, items: { $ref: "#/components/schemas/LoadDefinition" } }
        initialConditions: { type: array, items: { $ref: "#/components/schemas/InitialCondition" } }
        initialStates: { type: array, items: { $ref: "#/components/schemas/InitialState" } }
        analysis: { $ref: "#/components/schemas/AnalysisDefinition" }
        steps:
          type: array
          description: Each is solved under the model's constraints and loads, plus its own.
          items: { $ref: "#/components/schemas/StepDefinition" }
        snippets: { type: array, items: { $ref: "#/components/schemas/Snippet" } }
        userRoutines:
          type: array
          description: The routines of plugins that are switched on, by USRCAL's names.
          items:
            type: string
            enum:
              [
                ALL,
                USERPR,
                USERCV,
                USERFX,
                USREFL,
                USERAN,
                UTHICK,
                USOLBEG,
                ULDBEG,
                USSBEG,
                UITBEG,
                UITFIN,
                USSFIN,
                ULDFIN,
                USOLFIN,
              ]
      examples:
        - units: MPA
          nodes: { coordinates: [0, 0, 0, 1000, 0, 0] }
          materials: [{ name: steel, youngsModulus: 200000, poissonsRatio: 0.3 }]
          sections: [{ name: rod, kind: link, area: 50 }]
          elements: [{ type: LINK180, material: steel, section: rod, connectivity: [1, 2] }]
          constraints: [{ nodes: [1] }]
          loads: [{ kind: force, nodes: [2], force: [1000, 0, 0] }]
    Name: { type: string, minLength: 1, maxLength: 256 }
    Box:
      type: object
      description: Nodes in the box or on it, or elements with all their nodes so.
      required: [min, max]
      additionalProperties: false
      properties:
        min: { $ref: "#/components/schemas/Point" }
        max: { $ref: "#/components/schemas/Point" }
    Entities:
      description: Nodes or elements, by the name of a selection, by id, by a box or by faces of the geometry.
      anyOf:
        - { type: string }
        - { $ref: "#/components/schemas/EntityIds" }
        - { $ref: "#/components/schemas/Box" }
        - type: object
          required: [faces]
          additionalProperties: false
          properties:
            faces: { $ref: "#/components/schemas/Faces" }
    Dof: { type: string, description: "A degree of freedom by its APDL label: UX, UY, UZ, ROTX, ROTY, ROTZ, TEMP." }
    Magnitude:
      description: A number, or a table of `parameters` that is looked up during the solve.
      anyOf:
        - { type: number }
        - type: object
          required: [table]
          additionalProperties: false
          properties:
            table: { type: string }
    Magnitudes: { type: array, minItems: 3, maxItems: 3, items: { $ref: "#/components/schemas/Magnitude" } }
    Property:
      description: A constant, or values at rising temperatures.
      anyOf:
        - { type: number }
        - type: object
          required: [temperatures, values]
          additionalProperties: false
          properties:
            temperatures: { type: array, minItems: 1, items: { type: number } }
            values: { type: array, minItems: 1, items: { type: number } }
    DirectionalProperty:
      description: One for all directions, or three. Axes run X, Y, Z, and planes XY, YZ, XZ.
      anyOf:
        - { $ref: "#/components/schemas/Property" }
        - { type: array, minItems: 3, maxItems: 3, items: { $ref: "#/components/schemas/Property" } }
    CoordinateSystemDefinition:
      type: object
      description: They are numbered from 11, in order.
      required: [name]
      additionalProperties: false
      properties:
        name: { $ref: "#/components/schemas/Name" }
        kind: { type: string, enum: [cartesian, cylindrical, spherical] }
        origin: { $ref: "#/components/schemas/Point" }
        xAxis: { $ref: "#/components/schemas/Point" }
        yAxis: { $ref: "#/components/schemas/Point" }
    MaterialDefinition:
      type: object
      description: They are numbered from 1, in order.
      required: [name]
      additionalProperties: false
      properties:
        name: { $ref: "#/components/schemas/Name" }
        youngsModulus: { $ref: "#/components/schemas/DirectionalProperty" }
        poissonsRatio: { $ref: "#/components/schemas/DirectionalProperty" }
        shearModulus: { $ref: "#/components/schemas/DirectionalProperty" }
        stiffness:
          type: array
          description: In place of the three above, the symmetric 6 x 6 matrix, in the order XX, YY, ZZ, XY, YZ, XZ.
          minItems: 6
          maxItems: 6
          items: { type: array, minItems: 6, maxItems: 6, items: { type: number } }
        density: { $ref: "#/components/schemas/Property" }
        thermalExpansion: { $ref: "#/components/schemas/DirectionalProperty" }
        referenceTemperature: { type: number, description: "That of zero thermal strain, if not the analysis's." }
        conductivity: { $ref: "#/components/schemas/DirectionalProperty" }
        specificHeat: { $ref: "#/components/schemas/Property" }
        enthalpy:
          $ref: "#/components/schemas/Property"
          description: Per unit of volume. It stands for density times specific heat, and may hold a latent heat.
        emissivity: { $ref: "#/components/schemas/Property" }
        filmCoefficient: { $ref: "#/components/schemas/Property" }
        damping: { $ref: "#/components/schemas/Damping" }
        plasticity: { $ref: "#/components/schemas/Plasticity" }
        creep: { $ref: "#/components/schemas/Creep" }
        hyperelasticity: { $ref: "#/components/schemas/Hyperelasticity" }
        viscoelasticity: { $ref: "#/components/schemas/Viscoelasticity" }
        userLaws: { type: array, items: { $ref: "#/components/schemas/UserLaw" } }
    UserLaw:
      type: object
      description: A law of a plugin.
      required: [kind]
      additionalProperties: false
      properties:
        kind: { type: string, enum: [material, creep, swelling, hyperelasticity, friction] }
        name: { type: string, description: Needed where several of its kind are loaded. }
        constants: { type: array, items: { $ref: "#/components/schemas/Property" } }
        state: { type: array, items: { type: number }, description: The first values of a material's state variables. }
    Plasticity:
      type: object
      description: Its yield curve is `curves`, or else starts at `yieldStress`. Slopes are by plastic strain.
      additionalProperties: false
      properties:
        yieldStress: { $ref: "#/components/schemas/Property" }
        modulus: { $ref: "#/components/schemas/Property", description: Of linear isotropic hardening. }
        saturation:
          type: object
          description: Voce's hardening, which adds stress (1 - exp(-rate p)).
          required: [stress, rate]
          additionalProperties: false
          properties:
            stress: { $ref: "#/components/schemas/Property" }
            rate: { $ref: "#/components/schemas/Property" }
        exponent: { $ref: "#/components/schemas/Property", description: Of hardening by a power law. }
        curves:
          type: array
          description: By rising temperature. Each starts at a plastic strain of 0, and is level beyond its end.
          minItems: 1
          items:
            type: object
            required: [plasticStrains, stresses]
            additionalProperties: false
            properties:
              temperature: { type: number }
              plasticStrains: { type: array, minItems: 1, items: { type: number, minimum: 0 } }
              stresses: { type: array, minItems: 1, items: { type: number, exclusiveMinimum: 0 } }
        curveHardening: { type: string, enum: [isotropic, kinematic], description: Isotropic by default. }
        backStresses:
          type: array
          description: Chaboche's kinematic hardening. One without recall is bilinear.
          items:
            type: object
            required: [modulus]
            additionalProperties: false
            properties:
              modulus: { $ref: "#/components/schemas/Property" }
              recall: { $ref: "#/components/schemas/Property" }
        yieldRatios:
          type: array
          description: Hill's, for XX, YY, ZZ, XY, YZ and XZ.
          minItems: 6
          maxItems: 6
          items: { $ref: "#/components/schemas/Property" }
    Creep:
      type: object
      required: [law, constants]
      additionalProperties: false
      properties:
        law:
          type: string
          enum:
            [
              strainHardening,
              timeHardening,
              generalizedExponential,
              generalizedGraham,
              generalizedBlackburn,
              modifiedStrainHardening,
              garofalo,
              exponential,
              norton,
              combinedTimeHardening,
              rationalPolynomial,
              generalizedTimeHardening,
            ]
        constants:
          {
            type: array,
            minItems: 1,
            items: { $ref: "#/components/schemas/Property" },
            description: "C1, C2 and so on, as in docs/nonlinear.md.",
          }
    Hyperelasticity:
      type: object
      required: [law, constants]
      additionalProperties: false
      properties:
        law: { type: string, enum: [neoHookean, mooneyRivlin, yeoh, ogden] }
        constants:
          type: array
          description: The shear modulus; or C10, C01 and so on; or C10, C20 and so on; or mu and alpha of each term.
          minItems: 1
          items: { $ref: "#/components/schemas/Property" }
        compressibility:
          type: array
          description: The d of each term, the first being 2 over the bulk modulus. Without it, it is incompressible.
          items: { $ref: "#/components/schemas/Property" }
    PronySeries:
      type: array
      description: The shares of the sudden modulus that fade, each with its time of relaxation.
      minItems: 1
      items:
        type: object
        required: [share, time]
        additionalProperties: false
        properties:
          share: { $ref: "#/components/schemas/Property" }
          time: { $ref: "#/components/schemas/Property" }
    Viscoelasticity:
      type: object
      additionalProperties: false
      properties:
        shear: { $ref: "#/components/schemas/PronySeries" }
        bulk: { $ref: "#/components/schemas/PronySeries" }
        shift:
          type: object
          required: [law, reference, constants]
          additionalProperties: false
          properties:
            law: { type: string, enum: [wlf, toolNarayanaswamy] }
            reference: { type: number, description: The temperature at which the times hold. }
            constants: { type: array, items: { type: number }, description: "C1 and C2, or H / R." }
    StateTensor:
      type: array
      description: XX, YY, ZZ, XY, YZ and XZ, with engineering shear strains. What is left out is 0.
      minItems: 1
      maxItems: 6
      items: { type: number }
    InitialState:
      type: object
      description: What elements, by default all, start from. A later one overrides an earlier one.
      additionalProperties: false
      properties:
        elements: { $ref: "#/components/schemas/Entities" }
        layer: { type: integer, minimum: 1 }
        axes:
          { type: string, enum: [global, element], description: "By default global for solids, else the element's." }
        coordinateSystem: { type: string, description: In place of `axes`. }
        stress: { $ref: "#/components/schemas/StateTensor" }
        elasticStrain: { $ref: "#/components/schemas/StateTensor" }
        plasticStrain: { $ref: "#/components/schemas/StateTensor" }
        creepStrain: { $ref: "#/components/schemas/StateTensor" }
        accumulatedPlasticStrain: { type: number, minimum: 0 }
    SectionDefinition:
      oneOf:
        - { $ref: "#/components/schemas/LinkSection" }
        - { $ref: "#/components/schemas/ShellSection" }
        - { $ref: "#/components/schemas/BeamSection" }
        - { $ref: "#/components/schemas/PipeSection" }
      discriminator:
        propertyName: kind
        mapping:
          link: "#/components/schemas/LinkSection"
          shell: "#/components/schemas/ShellSection"
          beam: "#/components/schemas/BeamSection"
          pipe: "#/components/schemas/PipeSection"
    ShellSection:
      type: object
      description: For shells and layered solids. Give a thickness, or layers from bottom to top.
      required: [kind, name]
      additionalProperties: false
      properties:
        kind: { type: string, enum: [shell] }
        name: { $ref: "#/components/schemas/Name" }
        thickness: { type: number, exclusiveMinimum: 0 }
        layers:
          type: array
          minItems: 1
          items:
            type: object
            required: [thickness]
            additionalProperties: false
            properties:
              thickness: { type: number, exclusiveMinimum: 0 }
              material: { type: string, description: The element's by default. }
              angle: { type: number, description: Degrees about the normal. }
        offset:
          description: The face that the nodes lie on, or their height above the middle.
          anyOf:
            - { type: string, enum: [middle, top, bottom] }
            - { type: number }
        addedMass: { type: number, minimum: 0, description: Per unit of area. }
    BeamSection:
      type: object
      required: [kind, name, shape, dimensions]
      additionalProperties: false
      properties:
        kind: { type: string, enum: [beam] }
        name: { $ref: "#/components/schemas/Name" }
        shape: { type: string, enum: [RECT, QUAD, CSOLID, CTUBE, CHAN, I, Z, L, T, HATS, HREC, ASEC] }
        dimensions:
          { type: array, items: { type: number }, description: "As docs/analysis.md lists them for the shape." }
        offset:
          description: Where the nodes lie in the section; at its centroid by default.
          anyOf:
            - { type: string, enum: [centroid, shearCentre, origin] }
            - { type: array, minItems: 2, maxItems: 2, items: { type: number } }
        addedMass: { type: number, minimum: 0, description: Per unit of length. }
    PipeSection:
      type: object
      required: [kind, name, outerDiameter, wallThickness]
      additionalProperties: false
      properties:
        kind: { type: string, enum: [pipe] }
        name: { $ref: "#/components/schemas/Name" }
        outerDiameter: { type: number, exclusiveMinimum: 0 }
        wallThickness: { type: number, exclusiveMinimum: 0 }
        addedMass: { type: number, minimum: 0, description: Per unit of length. }
    LinkSection:
      type: object
      required: [kind, name, area]
      additionalProperties: false
      properties:
        kind: { type: string, enum: [link] }
        name: { $ref: "#/components/schemas/Name" }
        area: { type: number, exclusiveMinimum: 0 }
        addedMass: { type: number, minimum: 0, description: Per unit of length. }
    ElementBlock:
      type: object
      description: Elements of one type, with the same properties.
      required: [type, connectivity]
      additionalProperties: false
      properties:
        type: { type: string, description: "As docs/reference/elements.md names it, such as SOLID186." }
        keyopts:
          type: object
          description: By number.
          additionalProperties: { type: integer }
        material: { type: string }
        section: { type: string }
        realConstants: { type: array, items: { type: number } }
        coordinateSystem: { type: string, description: Gives the axes of the material. }
        name: { type: string, description: Makes the block a named selection of elements. }
        ids: { $ref: "#/components/schemas/EntityIds" }
        nodesPerElement:
          type: integer
          minimum: 1
          description: By default as many as the type's full shape has. A beam's orientation node is one more.
        connectivity:
          type: array
          description: The node ids of each element in turn, in APDL's order. 0 drops a midside node.
          items: { type: integer, minimum: 0 }
    GeometryDefinition:
      type: object
      description: A CAD file and how to mesh it. docs/geometry.md explains it.
      required: [file]
      additionalProperties: false
      properties:
        file:
          type: string
          description: >-
            A STEP or IGES file in the working folder. Its lengths are converted to the model's `units`, or else to
            millimetres.
        bonded:
          type: boolean
          description: Whether solids that touch share their faces and nodes. True if left out.
        size:
          type: number
          exclusiveMinimum: 0
          description: The longest element edge. By default a tenth of the diagonal of the box around the shape.
        curvatureAngle:
          type: number
          minimum: 1
          maximum: 90
          description: The degrees that an edge may turn within one element. By default 30, or 22.5 without midside nodes.
        refinements:
          type: array
          items:
            type: object
            required: [faces, size]
            additionalProperties: false
            properties:
              faces: { $ref: "#/components/schemas/Faces" }
              size: { type: number, exclusiveMinimum: 0 }
        parts:
          type: array
          description: What to mesh. Without any, the geometry is only read.
          items: { $ref: "#/components/schemas/GeometryPart" }
    GeometryPart:
      type: object
      description: Solids or faces with the same elements. One that names none takes all that earlier parts left.
      required: [type]
      additionalProperties: false
      properties:
        solids: { $ref: "#/components/schemas/EntityIds" }
        faces: { $ref: "#/components/schemas/Faces" }
        type: { type: string, description: "SOLID187 gives tetrahedra; SOLID186 gives bricks where it can." }
        keyopts:
          type: object
          description: By number.
          additionalProperties: { type: integer }
        material: { type: string }
        section: { type: string }
        realConstants: { type: array, items: { type: number } }
        coordinateSystem: { type: string, description: Gives the axes of the material. }
        name: { type: string, description: Makes the part a named selection of elements. }
    Faces:
      description: Faces of the geometry, by id or by a query.
      anyOf:
        - { $ref: "#/components/schemas/EntityIds" }
        - { $ref: "#/components/schemas/FaceQuery" }
    FaceQuery:
      type: object
      description: The faces that meet every criterion given.
      additionalProperties: false
      properties:
        surface: { $ref: "#/components/schemas/SurfaceKind" }
        normal:
          description: Flat faces whose outward normal is within a degree of this direction.
          allOf: [{ $ref: "#/components/schemas/Point" }]
        radius: { type: number, exclusiveMinimum: 0 }
        box:
          description: Faces that lie wholly in the box.
          allOf: [{ $ref: "#/components/schemas/Box" }]
        solids: { $ref: "#/components/schemas/EntityIds" }
        near:
          description: Keeps only the one face that is nearest to this point.
          allOf: [{ $ref: "#/components/schemas/Point" }]
    SurfaceKind:
      type: string
      enum: [plane, cylinder, cone, sphere, torus, other]
    MeshFileDefinition:
      type: object
      description: A mesh from another program. Its groups become named selections.
      required: [file]
      additionalProperties: false
      properties:
        file: { type: string, description: A Gmsh .msh or an Abaqus or CalculiX .inp file in the working folder. }
        parts: { type: array, items: { $ref: "#/components/schemas/MeshPart" } }
    MeshPart:
      type: object
      description: Elements with the same properties. One without a group takes the rest of the highest dimension.
      additionalProperties: false
      properties:
        group: { type: string, description: "A physical group or an element set, as the file names it." }
        type:
          { type: string, description: "By default the one that fits each element's shape, or its type in the file." }
        keyopts:
          type: object
          description: By number.
          additionalProperties: { type: integer }
        material: { type: string }
        section: { type: string }
        realConstants: { type: array, items: { type: number } }
        coordinateSystem: { type: string, description: Gives the axes of the material. }
    Geometry:
      type: object
      required: [solids, faces]
      properties:
        solids:
          type: array
          items:
            type: object
            required: [id, volume, centroid, faces]
            properties:
              id: { type: integer }
              volume: { type: number }
              centroid: { $ref: "#/components/schemas/Point" }
              faces: { type: array, items: { type: integer } }
        faces: { type: array, items: { $ref: "#/components/schemas/GeometryFace" } }
    GeometryFace:
      type: object
      required: [id, surface, area, centroid, box, solids]
      properties:
        id: { type: integer }
        surface: { $ref: "#/components/schemas/SurfaceKind" }
        area: { type: number }
        centroid: { $ref: "#/components/schemas/Point" }
        normal:
          description: The direction of the mean normal, out of its first solid. A whole cylinder or sphere has none.
          allOf: [{ $ref: "#/components/schemas/Point" }]
        radius: { type: number, description: "Of a cylinder or a sphere, or of the tube of a torus." }
        axis: { $ref: "#/components/schemas/Point" }
        box:
          description: Around points spread over the face, so a curved one may reach a little beyond it.
          allOf: [{ $ref: "#/components/schemas/Box" }]
        solids: { type: array, items: { type: integer } }
    SelectionDefinition:
      type: object
      description: The nodes or elements that meet every criterion given. Give at least one.
      required: [name, kind]
      additionalProperties: false
      properties:
        name: { type: string }
        kind: { type: string, enum: [node, element] }
        ids: { $ref: "#/components/schemas/EntityIds" }
        box: { $ref: "#/components/schemas/Box" }
        faces: { $ref: "#/components/schemas/Faces" }
    ConnectionDefinition:
      oneOf:
        - { $ref: "#/components/schemas/CouplingConnection" }
        - { $ref: "#/components/schemas/EquationConnection" }
        - { $ref: "#/components/schemas/RemoteConnection" }
        - { $ref: "#/components/schemas/ContactConnection" }
        - { $ref: "#/components/schemas/BoltConnection" }
      discriminator:
        propertyName: kind
        mapping:
          coupling: "#/components/schemas/CouplingConnection"
          equation: "#/components/schemas/EquationConnection"
          rigid: "#/components/schemas/RemoteConnection"
          distributed: "#/components/schemas/RemoteConnection"
          contact: "#/components/schemas/ContactConnection"
          bolt: "#/components/schemas/BoltConnection"
    ContactConnection:
      type: object
      description: Between the outer faces whose nodes are all given. Their meshes need not match.
      required: [kind, contact, target]
      additionalProperties: false
      properties:
        kind: { type: string, enum: [contact] }
        contact:
          { $ref: "#/components/schemas/Entities", description: "The side that has the results, best the finer." }
        target: { $ref: "#/components/schemas/Entities" }
        behaviour:
          type: string
          enum: [bonded, noSeparation, frictionless, frictional, rough]
          description: Bonded by default.
        method: { type: string, enum: [augmented, penalty, equations], description: Augmented Lagrange by default. }
        friction: { type: number, minimum: 0, description: Coulomb's coefficient. }
        interference: { type: number, description: Added to the overlap of the two sides. }
        closeGap: { type: boolean, description: Offsets the contact side so that it just touches. }
        stiffnessFactor: { type: number, exclusiveMinimum: 0 }
        pinball: { type: number, exclusiveMinimum: 0, description: The widest gap that is bonded. }
        conductance:
          description: The heat flux for each degree of the jump, or a table of PRESSURE, TEMP or TIME.
          anyOf:
            - { type: number, minimum: 0 }
            - { type: object, required: [table], additionalProperties: false, properties: { table: { type: string } } }
    BoltConnection:
      type: object
      description: Cuts a shank square to its axis, tightens it in one step, and locks it from the next.
      required: [kind, elements, point, axis]
      additionalProperties: false
      properties:
        kind: { type: string, enum: [bolt] }
        elements: { $ref: "#/components/schemas/Entities" }
        point: { type: array, minItems: 3, maxItems: 3, items: { type: number }, description: On the cut. }
        axis: { type: array, minItems: 3, maxItems: 3, items: { type: number } }
        force: { type: number }
        shortening: { type: number, description: In place of `force`. }
        step: { type: integer, minimum: 1, description: The first by default. }
    CouplingConnection:
      type: object
      description: The nodes share one value in each of the degrees of freedom.
      required: [kind, nodes, dofs]
      additionalProperties: false
      properties:
        kind: { type: string, enum: [coupling] }
        nodes: { $ref: "#/components/schemas/Entities" }
        dofs: { type: array, minItems: 1, items: { $ref: "#/components/schemas/Dof" } }
    EquationConnection:
      type: object
      description: The sum of coefficient times value equals the constant.
      required: [kind, terms]
      additionalProperties: false
      properties:
        kind: { type: string, enum: [equation] }
        constant: { type: number }
        terms:
          type: array
          minItems: 1
          items:
            type: object
            required: [node, dof, coefficient]
            additionalProperties: false
            properties:
              node: { $ref: "#/components/schemas/EntityId" }
              dof: { $ref: "#/components/schemas/Dof" }
              coefficient: { type: number }
    RemoteConnection:
      type: object
      description: >-
        Ties `nodes` to one `node`, which needs an element of its own, such as a MASS21. If `rigid` they follow it, as
        with CERIG. If `distributed` it spreads its loads over them without stiffening them, as with RBE3.
      required: [kind, node, nodes]
      additionalProperties: false
      properties:
        kind: { type: string, enum: [rigid, distributed] }
        node: { $ref: "#/components/schemas/EntityId" }
        nodes: { $ref: "#/components/schemas/Entities" }
        dofs: { type: array, minItems: 1, items: { $ref: "#/components/schemas/Dof" }, description: All by default. }
    ConstraintDefinition:
      type: object
      description: Prescribes degrees of freedom, in nodal axes. Of two on the same one, the later holds.
      required: [nodes]
      additionalProperties: false
      properties:
        nodes: { $ref: "#/components/schemas/Entities" }
        dofs:
          type: array
          minItems: 1
          items: { $ref: "#/components/schemas/Dof" }
          description: By default every translation and rotation of the model's elements, or else their temperatures.
        value: { $ref: "#/components/schemas/Magnitude" }
        phase: { $ref: "#/components/schemas/Phase" }
    Phase: { type: number, description: "In a harmonic analysis: degrees by which it leads." }
    InitialCondition:
      type: object
      description: A value and its rate at time 0, in nodal axes. By default they are 0, or the reference temperature.
      additionalProperties: false
      properties:
        nodes:
          $ref: "#/components/schemas/Entities"
          description: All by default.
        dofs:
          {
            type: array,
            minItems: 1,
            items: { $ref: "#/components/schemas/Dof" },
            description: By default as for a constraint.,
          }
        value: { type: number }
        rate: { type: number }
    LoadDefinition:
      oneOf:
        - { $ref: "#/components/schemas/ForceLoad" }
        - { $ref: "#/components/schemas/SurfaceForceLoad" }
        - { $ref: "#/components/schemas/PressureLoad" }
        - { $ref: "#/components/schemas/FacePressureLoad" }
        - { $ref: "#/components/schemas/GravityLoad" }
        - { $ref: "#/components/schemas/RotationLoad" }
        - { $ref: "#/components/schemas/BodyTemperatureLoad" }
        - { $ref: "#/components/schemas/HeatLoad" }
        - { $ref: "#/components/schemas/HeatGenerationLoad" }
        - { $ref: "#/components/schemas/ConvectionLoad" }
        - { $ref: "#/components/schemas/RadiationLoad" }
      discriminator:
        propertyName: kind
        mapping:
          force: "#/components/schemas/ForceLoad"
          surfaceForce: "#/components/schemas/SurfaceForceLoad"
          pressure: "#/components/schemas/PressureLoad"
          facePressure: "#/components/schemas/FacePressureLoad"
          gravity: "#/components/schemas/GravityLoad"
          rotation: "#/components/schemas/RotationLoad"
          bodyTemperature: "#/components/schemas/BodyTemperatureLoad"
          heatFlow: "#/components/schemas/HeatLoad"
          heatFlux: "#/components/schemas/HeatLoad"
          heatGeneration: "#/components/schemas/HeatGenerationLoad"
          convection: "#/components/schemas/ConvectionLoad"
          radiation: "#/components/schemas/RadiationLoad"
    ForceLoad:
      type: object
      description: A force and a moment on each of the nodes, in nodal axes.
      required: [kind, nodes]
      additionalProperties: false
      properties:
        kind: { type: string, enum: [force] }
        nodes: { $ref: "#/components/schemas/Entities" }
        force: { $ref: "#/components/schemas/Magnitudes" }
        moment: { $ref: "#/components/schemas/Magnitudes" }
        phase: { $ref: "#/components/schemas/Phase" }
    SurfaceForceLoad:
      type: object
      description: A total force in global axes, spread evenly over the outer faces whose nodes are all among `nodes`.
      required: [kind, nodes, force]
      additionalProperties: false
      properties:
        kind: { type: string, enum: [surfaceForce] }
        nodes: { $ref: "#/components/schemas/Entities" }
        force: { $ref: "#/components/schemas/Point" }
        phase: { $ref: "#/components/schemas/Phase" }
    PressureLoad:
      type: object
      description: Pushes on the outer faces, or edges of plane elements, whose nodes are all among `nodes`.
      required: [kind, nodes, value]
      additionalProperties: false
      properties:
        kind: { type: string, enum: [pressure] }
        nodes: { $ref: "#/components/schemas/Entities" }
        value: { $ref: "#/components/schemas/Magnitude" }
        phase: { $ref: "#/components/schemas/Phase" }
    FacePressureLoad:
      type: object
      description: Pushes on one face of each element, numbered as APDL does. On a beam it is a force per length.
      required: [kind, elements, face, value]
      additionalProperties: false
      properties:
        kind: { type: string, enum: [facePressure] }
        elements: { $ref: "#/components/schemas/Entities" }
        face: { type: integer, minimum: 1, maximum: 20 }
        value: { $ref: "#/components/schemas/Magnitude" }
        phase: { $ref: "#/components/schemas/Phase" }
    GravityLoad:
      type: object
      description: Weight acts along `acceleration`, so [0, 0, -9.81] pulls toward -z.
      required: [kind, acceleration]
      additionalProperties: false
      properties:
        kind: { type: string, enum: [gravity] }
        acceleration: { $ref: "#/components/schemas/Point" }
    RotationLoad:
      type: object
      description: The model spins about an axis through `origin`, in radians a unit of time. A step has at most one.
      required: [kind]
      additionalProperties: false
      properties:
        kind: { type: string, enum: [rotation] }
        origin: { $ref: "#/components/schemas/Point" }
        angularVelocity: { $ref: "#/components/schemas/Magnitudes" }
        angularAcceleration: { $ref: "#/components/schemas/Magnitudes" }
    BodyTemperatureLoad:
      type: object
      description: The temperature that gives thermal strain, at `nodes` or else wherever none is given. The later holds.
      required: [kind, value]
      additionalProperties: false
      properties:
        kind: { type: string, enum: [bodyTemperature] }
        nodes: { $ref: "#/components/schemas/Entities" }
        value: { $ref: "#/components/schemas/Magnitude" }
    HeatLoad:
      type: object
      description: Heat into each of the nodes, or per unit of area into the outer faces whose nodes are all among them.
      required: [kind, nodes, value]
      additionalProperties: false
      properties:
        kind: { type: string, enum: [heatFlow, heatFlux] }
        nodes: { $ref: "#/components/schemas/Entities" }
        value: { $ref: "#/components/schemas/Magnitude" }
    HeatGenerationLoad:
      type: object
      description: Heat per unit of volume, in `elements` or else in all.
      required: [kind, value]
      additionalProperties: false
      properties:
        kind: { type: string, enum: [heatGeneration] }
        elements: { $ref: "#/components/schemas/Entities" }
        value: { $ref: "#/components/schemas/Magnitude" }
    ConvectionLoad:
      type: object
      description: On the outer faces whose nodes are all among `nodes`. Of two on one face, the later holds.
      required: [kind, nodes, coefficient, ambient]
      additionalProperties: false
      properties:
        kind: { type: string, enum: [convection] }
        nodes: { $ref: "#/components/schemas/Entities" }
        coefficient: { $ref: "#/components/schemas/Magnitude" }
        ambient: { $ref: "#/components/schemas/Magnitude" }
    RadiationLoad:
      type: object
      description: To black surroundings, from the outer faces whose nodes are all among `nodes`.
      required: [kind, nodes, emissivity, ambient]
      additionalProperties: false
      properties:
        kind: { type: string, enum: [radiation] }
        nodes: { $ref: "#/components/schemas/Entities" }
        emissivity: { type: number, minimum: 0, maximum: 1 }
        ambient: { $ref: "#/components/schemas/Magnitude" }
    Damping:
      type: object
      description: The damping matrix is alpha M + beta K. The kinds add.
      additionalProperties: false
      properties:
        alpha: { type: number, minimum: 0 }
        beta: { type: number, minimum: 0 }
        ratio: { type: number, minimum: 0, description: The share of critical damping in each mode. }
        structural: { type: number, minimum: 0, description: g of the stiffness K (1 + i g). }
    AnalysisDefinition:
      type: object
      description: Heat flow is a static or a transient analysis of thermal elements.
      additionalProperties: false
      properties:
        type: { type: string, enum: [static, transient, modal, buckling, harmonic, spectrum] }
        referenceTemperature: { type: number, description: "That of zero thermal strain; 0 by default." }
        temperatureOffset: { type: number, description: "What makes a temperature absolute, such as 273.15." }
        stefanBoltzmann: { type: number, exclusiveMinimum: 0, description: In the model's units. }
        method:
          type: string
          enum: [full, modes]
          description: Whether a harmonic or transient analysis is solved in full, the default, or as a sum of modes.
        modes:
          type: object
          description: The modes to find. Those of buckling have positive load factors.
          additionalProperties: false
          properties:
            count: { type: integer, minimum: 1, description: "By default all up to `to`, or else 6." }
            from: { type: number, minimum: 0, description: "In Hz, or a load factor." }
            to: { type: number, exclusiveMinimum: 0 }
            damped: { type: boolean, description: Finds the complex modes of the damped structure. }
            scale: { type: string, enum: [mass, unity], description: What is 1 in each shape; its mass by default. }
            stresses:
              {
                type: boolean,
                description: "Whether each mode has element results; by default, if modes are the answer.",
              }
        prestress:
          type: boolean
          description: Solves the model's loads statically first, to stiffen it. Only the steps' loads then excite it.
        lumpedMass: { type: boolean }
        largeDeflection:
          type: boolean
          description: Balances the deformed shape, in a static or full transient analysis or in a prestress.
        restartPoints:
          description: The substeps that are saved for a restart, or every nth. By default the latest of a nonlinear solve.
          anyOf:
            - { type: string, enum: [last, all, none] }
            - { type: integer, minimum: 1 }
        solver:
          type: object
          description: How the equations of static and transient steps are solved. Without a method, the quicker is chosen.
          additionalProperties: false
          properties:
            method:
              type: string
              enum: [direct, iterative]
              description: Iteration that stalls is finished by the direct method.
            tolerance:
              type: number
              exclusiveMinimum: 0
              exclusiveMaximum: 1
              description: Of an iterative solution's error and residual; 1e-8 by default.
        damping: { $ref: "#/components/schemas/Damping" }
        integration:
          type: object
          additionalProperties: false
          properties:
            method: { type: string, enum: [newmark, hht] }
            decay: { type: number, minimum: 0, maximum: 0.5, description: Numerical damping; 0.005 by default. }
            theta:
              { type: number, minimum: 0.5, maximum: 1, description: "For heat: 0.5 Crank-Nicolson, 1 backward Euler." }
    Frequencies:
      type: object
      description: "`count` frequencies in Hz from `from` to `to`, both included, and those of `values`."
      additionalProperties: false
      properties:
        from: { type: number, minimum: 0 }
        to: { type: number, exclusiveMinimum: 0 }
        count: { type: integer, minimum: 1, maximum: 1000000 }
        spacing: { type: string, enum: [linear, logarithmic] }
        values: { type: array, items: { type: number, minimum: 0 } }
    SpectrumDefinition:
      type: object
      description: The base's peak motion in one direction, interpolated on logarithmic axes.
      required: [kind, direction, frequencies, values]
      additionalProperties: false
      properties:
        kind: { type: string, enum: [displacement, velocity, acceleration] }
        direction: { $ref: "#/components/schemas/Point" }
        frequencies: { type: array, minItems: 1, items: { type: number, exclusiveMinimum: 0 } }
        values: { type: array, minItems: 1, items: { type: number } }
        combination: { type: string, enum: [SRSS, CQC, GRP, DSUM, NRLSUM, ROSE] }
        missingMass: { type: number, description: The zero-period acceleration of the mass that the modes miss. }
    StepDefinition:
      type: object
      additionalProperties: false
      properties:
        time: { type: number, exclusiveMinimum: 0, description: At its end. By default one more than the last step's. }
        substeps: { type: integer, minimum: 1 }
        timeStep: { type: number, exclusiveMinimum: 0, description: In place of `substeps`. }
        automatic:
          type: object
          description: Lets each substep's error set the next one's length. So it is in a transient with no substeps given.
          additionalProperties: false
          properties:
            least: { type: number, exclusiveMinimum: 0 }
            greatest: { type: number, exclusiveMinimum: 0 }
        stepped:
          type: boolean
          description: Whether loads take their new values at once, instead of ramping. By default they do where inertia acts.
        inertia: { type: boolean, description: False makes a step of a transient static. }
        creep: { type: boolean, description: False stops creep for this step. }
        convergence:
          type: object
          description: The shares that an iteration may settle for, where it does not reach 1e-7 soon.
          additionalProperties: false
          properties:
            force: { type: number, exclusiveMinimum: 0, maximum: 1 }
            moment: { type: number, exclusiveMinimum: 0, maximum: 1 }
            displacement: { type: number, exclusiveMinimum: 0, maximum: 1 }
            iterations: { type: integer, minimum: 1, description: The most of one substep. }
            lineSearch: { type: boolean }
        arcLength:
          type: object
          description: Follows the load as an unknown, past limit loads. The first arc is that of one substep.
          additionalProperties: false
          properties:
            longest: { type: number, minimum: 1, description: As a multiple of the first. }
            shortest: { type: number, exclusiveMinimum: 0, maximum: 1 }
            until:
              description: Ends before the full load, past the first limit load or at a largest displacement.
              anyOf:
                - { type: string, enum: [limit] }
                - { type: number, exclusiveMinimum: 0 }
        kill: { $ref: "#/components/schemas/Entities", description: The elements that die at its start. }
        revive: { $ref: "#/components/schemas/Entities", description: "Dead elements that come back, free of strain." }
        store:
          description: The substeps that are kept, or every nth. By default all of a transient, and otherwise the last.
          anyOf:
            - { type: string, enum: [last, all] }
            - { type: integer, minimum: 1 }
        frequencies: { $ref: "#/components/schemas/Frequencies" }
        spectrum: { $ref: "#/components/schemas/SpectrumDefinition" }
        constraints: { type: array, items: { $ref: "#/components/schemas/ConstraintDefinition" } }
        loads: { type: array, items: { $ref: "#/components/schemas/LoadDefinition" } }
    ModelRequest:
      type: object
      description: Give at most one of `definition`, `files` and `copyOf`.
      additionalProperties: false
      properties:
        name: { type: string, maxLength: 255, description: A label of the host's own. }
        definition: { $ref: "#/components/schemas/ModelDefinition" }
        files:
          type: array
          items: { type: string }
          description: >-
            Ids of uploaded archives, decks, CAD files or meshes. They are put in the working folder and read in order,
            without solving or post-processing.
        attachments:
          type: array
          items: { type: string }
          description: Ids of uploads that are only put in the working folder, such as macros or a definition's files.
        copyOf: { type: string, description: "The id of a model whose state, log and working folder are copied." }
      examples:
        - {}
        - { name: bracket, files: [0c2f6e0e-5d1b-4c53-9a55-0f4f3f6a7b10] }
    AllowIgnore:
      type: boolean
      description: Whether a line that MAPDL ignores with a warning is a warning here too. By default it is an error.
    Model:
      type: object
      required: [id, title, nodeCount, elementCount, selections, unsupported, warnings, createdAt, updatedAt]
      properties:
        id: { type: string }
        name: { type: string }
        title: { type: string }
        nodeCount: { type: integer }
        elementCount: { type: integer }
        selections: { type: array, items: { $ref: "#/components/schemas/SelectionSummary" } }
        unsupported:
          type: array
          description: What its files asked for and Gusset cannot honour. Such a model opens, but does not solve.
          items:
            type: object
            required: [message]
            properties:
              message: { type: string }
              file: { type: string }
              line: { type: integer }
        warnings:
          type: array
          description: The first 100 warnings from reading its files, such as of lines that MAPDL would ignore.
          items: { type: string }
        createdAt: { $ref: "#/components/schemas/Time" }
        updatedAt: { $ref: "#/components/schemas/Time" }
    CommandsRequest:
      type: object
      description: Give `input` or `file`.
      additionalProperties: false
      properties:
        input: { type: string, description: Lines of APDL. }
        file: { type: string, description: The name of a deck in the working folder. }
        allowIgnore: { $ref: "#/components/schemas/AllowIgnore" }
        mute: { type: boolean, description: Whether the output is dropped. }
        pictures: { type: boolean, description: Whether plot commands write PNG files even without /SHOW. }
      examples:
        - input: "/PREP7\nN,1,0,0,0\n*GET,COUNT,NODE,0,COUNT"
    SolveRequest:
      type: object
      additionalProperties: false
      properties:
        restart: { $ref: "#/components/schemas/Restart" }
        snippets:
          type: array
          description: They run after those of a typed model.
          items: { $ref: "#/components/schemas/Snippet" }
    SnippetCode:
      type: object
      required: [input]
      properties:
        input: { type: string, description: Lines of APDL. }
        name: { type: string, description: Names it in errors and in its outputs. }
        arguments:
          type: array
          maxItems: 9
          description: ARG1 to ARG9, which are its own. Those left out are 0.
          items: { type: [number, string] }
        outputPrefix:
          { type: string, description: "The scalars that it sets under this prefix, MY_ by default, are its outputs." }
    Snippet:
      type: object
      description: APDL that runs with a solve. Its changes to the model last for that solve.
      required: [input, at]
      additionalProperties: false
      properties:
        at:
          type: string
          enum: [beforeSolve, step, afterSolve]
          description: In /PREP7, in /SOLU before a step is solved, or in /POST1.
        step: { type: integer, minimum: 1, description: The one step at which it runs. By default it runs at each. }
        input: { type: string }
        name: { type: string }
        arguments: { type: array, maxItems: 9, items: { type: [number, string] } }
        outputPrefix: { type: string }
    SnippetOutcome:
      type: object
      required: [name, outputs]
      properties:
        name: { type: string }
        step: { type: integer }
        outputs: { $ref: "#/components/schemas/Scalars" }
    Scalars:
      type: object
      description: By upper-case name.
      additionalProperties: { $ref: "#/components/schemas/Scalar" }
    View:
      type: string
      description: "`oblique`, `iso`, `front`, `back`, `left`, `right`, `top`, `bottom`, or a direction such as `1,2,3`."
    UpAxis: { type: string, enum: [x, "y", z] }
    Palette: { type: string, enum: [viridis, diverging, rainbow, grey] }
    DrawnLayer: { type: string, enum: [top, bottom, mid] }
    DrawnLocation: { type: string, enum: [Nodal, Elemental, ElementalNodal] }
    ReportPicture:
      description: As for the image route.
      type: object
      required: [field]
      additionalProperties: false
      properties:
        field: { type: string, description: "A result's name, as for the fields route." }
        title: { type: string, maxLength: 500 }
        set: { $ref: "#/components/schemas/EntityId" }
        selection: { type: string }
        shellLayer: { $ref: "#/components/schemas/DrawnLayer" }
        unit: { type: string }
        location: { $ref: "#/components/schemas/DrawnLocation" }
        view: { $ref: "#/components/schemas/View" }
        min: { type: number }
        max: { type: number }
        deformation: { type: number }
        palette: { $ref: "#/components/schemas/Palette" }
        cyclic: { type: string, enum: [ignore, sector, expand, merge] }
    ReportGraph:
      description: As for the graph route. Only a path has a `set`.
      type: object
      required: [field]
      additionalProperties: false
      properties:
        field: { type: string, description: "A result's name, as for the fields route." }
        title: { type: string, maxLength: 500 }
        set: { $ref: "#/components/schemas/EntityId" }
        selection: { type: string }
        shellLayer: { $ref: "#/components/schemas/DrawnLayer" }
        unit: { type: string }
        nodes: { type: array, minItems: 1, maxItems: 16, items: { $ref: "#/components/schemas/EntityId" } }
        path: { type: array, minItems: 6, maxItems: 300, items: { type: number } }
    ReportTable:
      description: The values of greatest size.
      type: object
      required: [field]
      additionalProperties: false
      properties:
        field: { type: string, description: "A result's name, as for the fields route." }
        title: { type: string, maxLength: 500 }
        set: { $ref: "#/components/schemas/EntityId" }
        selection: { type: string }
        shellLayer: { $ref: "#/components/schemas/DrawnLayer" }
        unit: { type: string }
        location: { $ref: "#/components/schemas/DrawnLocation" }
        limit: { type: integer, minimum: 1, maximum: 10000, description: How many rows; 20 by default. }
    ReportRequest:
      type: object
      additionalProperties: false
      properties:
        title: { type: string, maxLength: 500 }
        set: { $ref: "#/components/schemas/EntityId" }
        view: { $ref: "#/components/schemas/View" }
        up: { $ref: "#/components/schemas/UpAxis" }
        pictures:
          type: array
          maxItems: 50
          description: In place of the usual ones.
          items: { $ref: "#/components/schemas/ReportPicture" }
        graphs:
          type: array
          maxItems: 50
          description: In place of the usual ones.
          items: { $ref: "#/components/schemas/ReportGraph" }
        tables: { type: array, maxItems: 50, items: { $ref: "#/components/schemas/ReportTable" } }
        listings:
          type: array
          maxItems: 50
          items:
            type: object
            required: [input]
            additionalProperties: false
            properties:
              title: { type: string, maxLength: 500 }
              input: { type: string, description: "POST1 commands, such as PRRSOL, whose output is included." }
      examples:
        - { tables: [{ field: stress_von_mises, limit: 10 }], listings: [{ title: Reactions, input: PRRSOL }] }
    ResultSnippetRequest:
      type: object
      required: [input]
      additionalProperties: false
      properties:
        input: { type: string }
        pictures: { type: boolean, description: Whether plot commands write PNG files even without /SHOW. }
        name: { type: string }
        arguments: { type: array, maxItems: 9, items: { type: [number, string] } }
        outputPrefix: { type: string }
        parameters:
          type: object
          description: Set before it runs, over those of the solve.
          additionalProperties: { $ref: "#/components/schemas/ParameterValue" }
        allowIgnore: { $ref: "#/components/schemas/AllowIgnore" }
    ResultSnippetRun:
      type: object
      required: [outputs, output, warnings, files]
      properties:
        outputs: { $ref: "#/components/schemas/Scalars" }
        output: { type: string }
        warnings: { type: array, items: { type: string } }
        files:
          type: array
          description: What it wrote, stored as uploads are.
          items: { $ref: "#/components/schemas/File" }
    Plugin:
      type: object
      required: [name, parts]
      properties:
        name: { type: string }
        parts:
          type: object
          description: The names of what it adds, by kind.
          additionalProperties: { type: array, items: { type: string } }
    PluginPage:
      type: object
      required: [items]
      properties:
        items: { type: array, items: { $ref: "#/components/schemas/Plugin" } }
        nextCursor: { type: string }
    Restart:
      type: object
      description: Goes on from a saved substep, with the model as it was there. What is left out is the last.
      additionalProperties: false
      properties:
        step: { type: integer, minimum: 1 }
        substep: { type: integer, minimum: 1 }
    Change:
      description: One step in the making of a model.
      oneOf:
        - type: object
          required: [kind]
          properties:
            kind: { type: string, enum: [commands] }
            input: { type: string }
            file: { type: string }
            allowIgnore: { $ref: "#/components/schemas/AllowIgnore" }
            mute: { type: boolean }
            pictures: { type: boolean }
        - type: object
          required: [kind, files]
          properties:
            kind: { type: string, enum: [read] }
            files: { type: array, items: { type: string }, description: Names in the working folder. }
        - type: object
          required: [kind, definition]
          properties:
            kind: { type: string, enum: [define] }
            definition: { $ref: "#/components/schemas/ModelDefinition" }
        - type: object
          required: [kind]
          properties:
            kind: { type: string, enum: [solve] }
            snippets: { type: array, items: { $ref: "#/components/schemas/Snippet" } }
            restart: { $ref: "#/components/schemas/Restart" }
        - type: object
          required: [kind, name]
          description: Without `selection`, it was deleted.
          properties:
            kind: { type: string, enum: [selection] }
            name: { type: string }
            selection: { $ref: "#/components/schemas/ModelSelectionRequest" }
        - type: object
          required: [kind, name]
          description: Without `value`, it was deleted.
          properties:
            kind: { type: string, enum: [parameter] }
            name: { type: string }
            value: { $ref: "#/components/schemas/ParameterValue" }
    SelectionKind: { type: string, enum: [node, element, face, keypoint, line, area, volume, assembly] }
    SelectionSummary:
      type: object
      required: [name, kind, size]
      properties:
        name: { type: string }
        kind: { $ref: "#/components/schemas/SelectionKind" }
        size: { type: integer, description: "The number of entities, or of an assembly's members." }
      examples:
        - { name: FIXED, kind: node, size: 21 }
    Selection:
      allOf:
        - { $ref: "#/components/schemas/SelectionSummary" }
        - type: object
          required: [ids]
          properties:
            ids: { $ref: "#/components/schemas/Integers" }
            members: { type: array, items: { type: string }, description: "Those of an assembly, which has no ids." }
    ModelSelectionRequest:
      type: object
      required: [kind, ids]
      additionalProperties: false
      properties:
        kind: { type: string, enum: [node, element] }
        ids: { $ref: "#/components/schemas/EntityIds" }
      examples:
        - { kind: node, ids: [1, 2, 3] }
    ResultSelectionRequest:
      type: object
      description: The nodes or elements that meet every criterion given. Give at least one.
      required: [kind]
      additionalProperties: false
      properties:
        kind: { type: string, enum: [node, element] }
        ids: { $ref: "#/components/schemas/EntityIds" }
        box: { $ref: "#/components/schemas/Box" }
        materials:
          type: array
          description: Elements of these materials, or their nodes.
          items: { type: integer }
        threshold:
          type: object
          description: Entities whose value lies from `min` to `max`. Values are averaged at nodes or over elements.
          required: [field]
          additionalProperties: false
          properties:
            field: { type: string, description: "A result with one component, such as `stress_von_mises`." }
            set: { type: integer, minimum: 1, description: "By default, as for fields." }
            shellLayer: { type: string, enum: [top, bottom, mid], description: "By default, any surface may meet it." }
            min: { type: number }
            max: { type: number }
      examples:
        - { kind: node, box: { min: [0, 0, 0], max: [10, 100, 10] } }
        - { kind: element, threshold: { field: stress_von_mises, min: 235 } }
    ParameterValue:
      anyOf:
        - { $ref: "#/components/schemas/Scalar" }
        - { $ref: "#/components/schemas/NumericArray" }
        - { $ref: "#/components/schemas/TextArray" }
    Extents: { type: array, minItems: 1, maxItems: 5, items: { type: integer, minimum: 1 } }
    NumericArray:
      type: object
      required: [type, extents, values]
      additionalProperties: false
      description: Column-major, so the first index runs fastest. Only a table has the last three properties.
      properties:
        type: { type: string, enum: [array, table] }
        extents: { $ref: "#/components/schemas/Extents" }
        values: { $ref: "#/components/schemas/Numbers" }
        axes:
          {
            type: array,
            items: { $ref: "#/components/schemas/Numbers" },
            description: The index values of each dimension.,
          }
        variables: { type: array, items: { type: string }, description: "That of each dimension, such as TIME." }
        coordinateSystem: { type: integer }
    TextArray:
      type: object
      required: [type, extents, values]
      additionalProperties: false
      description: In a `string` array the first extent is the length of each entry.
      properties:
        type: { type: string, enum: [char, string] }
        extents: { $ref: "#/components/schemas/Extents" }
        values: { type: array, items: { type: string } }
    Parameter:
      type: object
      required: [name, value]
      properties:
        name: { type: string }
        value: { $ref: "#/components/schemas/ParameterValue" }
      examples:
        - { name: LENGTH, value: 1000 }
    ParameterRequest:
      type: object
      required: [value]
      additionalProperties: false
      properties:
        value: { $ref: "#/components/schemas/ParameterValue" }
      examples:
        - value: { type: array, extents: [3], values: [0, 0.5, 1] }
    QueryAnswer:
      type: object
      required: [value]
      properties:
        value: { $ref: "#/components/schemas/Scalar" }
    Mesh:
      type: object
      required: [unit, nodes, elements]
      properties:
        unit: { type: string }
        selections:
          type: object
          additionalProperties:
            type: object
            required: [ids]
            properties:
              location: { type: string }
              ids: { $ref: "#/components/schemas/Integers" }
        nodes:
          type: object
          required: [ids, coordinates]
          properties:
            ids: { $ref: "#/components/schemas/Integers" }
            coordinates: { $ref: "#/components/schemas/Numbers", description: "x, y, z for each node." }
        elements:
          type: object
          required: [ids, kinds, offsets, connectivity, properties]
          properties:
            ids: { $ref: "#/components/schemas/Integers" }
            kinds: { $ref: "#/components/schemas/Integers", description: DPF's element type codes. }
            offsets:
              $ref: "#/components/schemas/Integers"
              description: Element i has `connectivity[offsets[i]]` up to `connectivity[offsets[i + 1]]`.
            connectivity:
              $ref: "#/components/schemas/Integers"
              description: Indices into the nodes, from 0; -1 for a dropped midside node.
            properties:
              type: object
              description: One integer an element under each name, such as `mat` or `apdl_element_type`.
              additionalProperties: { $ref: "#/components/schemas/Integers" }
    Skin:
      type: object
      description: A vertex is a node as one face, line or point uses it, so values may jump between elements.
      required:
        [unit, origin, bounds, isCyclic, positions, nodes, elements, triangles, lines, points, edges, outline, marked]
      properties:
        unit: { type: string }
        origin: { $ref: "#/components/schemas/Point" }
        bounds: { type: array, items: { type: number }, description: "The least x, y and z, then the greatest." }
        isCyclic: { type: boolean }
        positions:
          { $ref: "#/components/schemas/Numbers", description: "x, y and z of each vertex, measured from `origin`." }
        nodes: { $ref: "#/components/schemas/Integers", description: The node id of each vertex. }
        elements:
          { $ref: "#/components/schemas/Integers", description: The element id of each vertex; 0 for a marked one. }
        triangles: { $ref: "#/components/schemas/Integers", description: "Three vertex indices each, from 0." }
        lines: { $ref: "#/components/schemas/Integers", description: "Beams and links, two vertices a segment." }
        points: { $ref: "#/components/schemas/Integers", description: Elements of one node. }
        edges: { $ref: "#/components/schemas/Integers", description: "The edges of the faces, two vertices a segment." }
        outline: { $ref: "#/components/schemas/Integers", description: The edges on borders and creases. }
        marked: { $ref: "#/components/schemas/Integers", description: A vertex for each node of a selection of nodes. }
    SkinValues:
      type: object
      required: [set]
      properties:
        set: { type: integer }
        phase: { type: number, description: In degrees. A complex set is taken at 0 by default. }
        location: { type: string, enum: [Nodal, Elemental] }
        unit: { type: string }
        shellLayer: { type: string, description: Only if the values depend on it. }
        hasBeams: { type: boolean, description: "Whether some values are a beam's, in its own axes." }
        values: { $ref: "#/components/schemas/Numbers", description: One for each vertex. }
        minimum: { $ref: "#/components/schemas/Extreme" }
        maximum: { $ref: "#/components/schemas/Extreme" }
        displacements: { $ref: "#/components/schemas/Numbers", description: Three for each vertex. }
        largestDisplacement: { type: number }
        vectors: { $ref: "#/components/schemas/Numbers", description: Three for each vertex. }
    Extreme:
      type: object
      description: It may lie inside the model.
      required: [value, id, position, displacement]
      properties:
        value: { type: number }
        id: { type: integer, description: Of the node or the element. }
        position: { $ref: "#/components/schemas/Point" }
        displacement: { $ref: "#/components/schemas/Point" }
    Cut:
      type: object
      description: Laid out as a skin and its values are.
      required: [origin, positions, elements, triangles, lines]
      properties:
        origin: { $ref: "#/components/schemas/Point" }
        positions: { $ref: "#/components/schemas/Numbers" }
        elements: { $ref: "#/components/schemas/Integers" }
        triangles: { $ref: "#/components/schemas/Integers" }
        lines: { $ref: "#/components/schemas/Integers" }
        values: { $ref: "#/components/schemas/Numbers" }
        displacements: { $ref: "#/components/schemas/Numbers" }
    Loads:
      type: object
      required: [groups]
      properties:
        groups: { type: array, items: { $ref: "#/components/schemas/LoadGroup" } }
    LoadGroup:
      type: object
      description: The places that have one kind of constraint or load.
      required: [kind, label, isRotation, unit, range, tables, nodes, positions]
      properties:
        kind: { type: string, enum: [constraint, force, surface, body, inertia] }
        label: { type: string, examples: [UX, FY, PRES] }
        isRotation: { type: boolean }
        unit: { type: string }
        range:
          {
            $ref: "#/components/schemas/Numbers",
            description: "The least and the greatest value; empty if tables give all.",
          }
        tables: { type: array, items: { type: string } }
        nodes: { $ref: "#/components/schemas/Integers", description: "A node at or beside each place; 0 for inertia." }
        positions: { $ref: "#/components/schemas/Numbers", description: "x, y and z of each place." }
        directions:
          {
            $ref: "#/components/schemas/Numbers",
            description: "The unit vector along which each acts, in global axes.",
          }
    JobStatus: { type: string, enum: [queued, running, succeeded, failed, cancelled] }
    Progress:
      type: object
      required: [phase]
      properties:
        phase: { type: string, examples: [factoring] }
        fraction: { type: number, description: "The part of this phase that is done, from 0 to 1." }
        step: { type: integer }
        substep: { type: integer }
        time: { type: number }
        iteration: { type: integer }
        residual: { type: number }
    JobSummary:
      type: object
      required: [id, modelId, kind, status, results, createdAt]
      properties:
        id: { type: string }
        modelId: { type: string }
        kind: { type: string, enum: [commands, solve] }
        status: { $ref: "#/components/schemas/JobStatus" }
        progress: { $ref: "#/components/schemas/Progress" }
        results:
          type: array
          items: { type: string }
          description: The ids of the results of its solves, also of those that finished before a failure.
        error: { $ref: "#/components/schemas/Error" }
        createdAt: { $ref: "#/components/schemas/Time" }
        startedAt: { $ref: "#/components/schemas/Time" }
        endedAt: { $ref: "#/components/schemas/Time" }
    Job:
      allOf:
        - { $ref: "#/components/schemas/JobSummary" }
        - type: object
          required: [output, warnings, parameters, files]
          properties:
            output: { type: string }
            warnings: { type: array, items: { type: string } }
            parameters:
              type: object
              description: The scalars that the job set, by upper-case name.
              additionalProperties: { $ref: "#/components/schemas/Scalar" }
            files: { type: array, items: { type: string }, description: The files of the working folder that it wrote. }
            snippets:
              type: array
              description: The outputs of a solve's snippets, in the order they ran.
              items: { $ref: "#/components/schemas/SnippetOutcome" }
    JobEvent:
      oneOf:
        - type: object
          required: [type, status]
          properties:
            type: { type: string, enum: [status] }
            status: { $ref: "#/components/schemas/JobStatus" }
        - type: object
          required: [type, progress]
          properties:
            type: { type: string, enum: [progress] }
            progress: { $ref: "#/components/schemas/Progress" }
        - type: object
          required: [type, text]
          properties:
            type: { type: string, enum: [output, warning] }
            text: { type: string }
        - type: object
          required: [type, job]
          properties:
            type: { type: string, enum: [end] }
            job: { $ref: "#/components/schemas/Job" }
    StudyValues:
      type: object
      description: By name. Case does not matter to the model, and answers keep your spelling.
      additionalProperties: { type: [number, string] }
    StudyAxis:
      description: The values of one parameter, or `count` evenly spaced ones with both ends.
      anyOf:
        - { type: array, minItems: 1, items: { type: [number, string] } }
        - type: object
          required: [from, to, count]
          additionalProperties: false
          properties:
            from: { type: number }
            to: { type: number }
            count: { type: integer, minimum: 2 }
    StudyOutput:
      anyOf:
        - { type: string, description: A scalar parameter that the deck or a snippet sets. }
        - type: object
          required: [name, get]
          additionalProperties: false
          properties:
            name: { $ref: "#/components/schemas/Name" }
            get: { type: string, description: "The fields of a *GET from Entity on.", examples: ["NODE,0,COUNT"] }
        - { $ref: "#/components/schemas/StudyResultOutput" }
    StudyResultOutput:
      type: object
      description: One number from the last result of the row. The options are those for reading a field.
      required: [name, result, reduce]
      additionalProperties: false
      properties:
        name: { $ref: "#/components/schemas/Name" }
        result: { type: string, examples: [stress_von_mises] }
        reduce:
          type: string
          enum: [max, min, maxAbs, sum, mean]
          description: Over all values. The `max` of a vector is its greatest length.
        sets: { type: string, pattern: "^(all|last|[0-9]+(,[0-9]+)*)$" }
        location: { type: string, enum: [Nodal, Elemental, ElementalNodal] }
        selection: { type: string }
        nodes: { type: array, minItems: 1, items: { $ref: "#/components/schemas/EntityId" } }
        shellLayer: { type: string, enum: [top, bottom, mid, top_bottom, top_bottom_mid] }
        beams: { type: boolean }
        complex: { type: string, enum: [real, imaginary, amplitude, phase] }
        unit: { type: string }
    StudyRequest:
      type: object
      description: >-
        Give the table as one of `rows`, `grid`, `csv` and `csvFile`. Each row starts from `modelId`, `definition` or
        nothing, and runs `input` or `file`. docs/studies.md explains it.
      required: [outputs]
      additionalProperties: false
      properties:
        name: { type: string, maxLength: 255, description: A label of the host's own. }
        modelId: { type: string, description: "A model, of which each row gets a copy." }
        definition: { $ref: "#/components/schemas/ModelDefinition" }
        targets:
          type: object
          description: For a parameter, the JSON pointers to the values of `definition` that it replaces.
          additionalProperties: { type: array, minItems: 1, items: { type: string, pattern: "^/" } }
        input: { type: string, description: Lines of APDL. }
        file: { type: string, description: The id of an uploaded deck. }
        attachments:
          type: array
          items: { type: string }
          description: Ids of uploads that are only put in each row's working folder.
        snippets: { type: array, items: { $ref: "#/components/schemas/Snippet" } }
        allowIgnore: { $ref: "#/components/schemas/AllowIgnore" }
        allowUnused:
          type: boolean
          description: Whether a parameter that a row never uses is a warning, and no error.
        rows: { type: array, minItems: 1, items: { $ref: "#/components/schemas/StudyValues" } }
        grid:
          type: object
          description: Every combination is a row. The last parameter runs fastest.
          additionalProperties: { $ref: "#/components/schemas/StudyAxis" }
        csv: { type: string, description: "A header of names, and a line for each row." }
        csvFile:
          { type: string, description: "The id of an uploaded CSV file, in any encoding that spreadsheets save." }
        labels:
          type: array
          items: { type: string }
          description: Columns that only name or describe rows. The model is not given them.
        outputs: { type: array, minItems: 1, items: { $ref: "#/components/schemas/StudyOutput" } }
      examples:
        - input: "WIDTH=1\nAREA=WIDTH**2"
          grid: { width: [1, 2, 3] }
          outputs: [area]
    StudyCounts:
      type: object
      description: How many rows have each status.
      required: [queued, running, succeeded, failed, cancelled]
      properties:
        queued: { type: integer }
        running: { type: integer }
        succeeded: { type: integer }
        failed: { type: integer }
        cancelled: { type: integer }
    Study:
      type: object
      description: Once it has ended, it is `cancelled` if a row is, or else `failed` if a row has.
      required: [id, status, columns, outputs, rowCount, counts, createdAt]
      properties:
        id: { type: string }
        name: { type: string }
        status: { $ref: "#/components/schemas/JobStatus" }
        columns: { type: array, items: { type: string }, description: The parameters and labels of its table. }
        outputs: { type: array, items: { type: string } }
        rowCount: { type: integer }
        counts: { $ref: "#/components/schemas/StudyCounts" }
        createdAt: { $ref: "#/components/schemas/Time" }
    StudyRow:
      type: object
      required: [row, status, values, warnings, attempts]
      properties:
        row: { type: integer, description: "Its place in the table, from 1." }
        status: { $ref: "#/components/schemas/JobStatus" }
        values: { $ref: "#/components/schemas/StudyValues" }
        outputs: { type: object, additionalProperties: { $ref: "#/components/schemas/Scalar" } }
        progress: { $ref: "#/components/schemas/Progress" }
        error: { $ref: "#/components/schemas/Error" }
        output: { type: string, description: The end of what a failed row printed. }
        warnings: { type: array, items: { type: string }, description: The first 20. }
        attempts: { type: integer, description: How often it was started. }
        startedAt: { $ref: "#/components/schemas/Time" }
        endedAt: { $ref: "#/components/schemas/Time" }
    StudyTable:
      type: object
      required: [study, rows]
      properties:
        study: { $ref: "#/components/schemas/Study" }
        rows: { type: array, items: { $ref: "#/components/schemas/StudyRow" } }
    StudyEvent:
      type: object
      required: [type, study]
      properties:
        type: { type: string, enum: [progress, end] }
        study: { $ref: "#/components/schemas/Study" }
    ResultRequest:
      type: object
      required: [files]
      additionalProperties: false
      properties:
        name: { type: string, maxLength: 255, description: A label of the host's own. }
        files:
          type: array
          minItems: 1
          items: { type: string }
          description: The id of an uploaded .rst or .rth file, or those of the parts of a distributed result.
    ResultSet:
      type: object
      required: [id, time, step, substep, complex]
      properties:
        id: { type: integer }
        time: { type: [number, "null"], description: "Time, frequency in Hz, or load factor." }
        step: { type: integer }
        substep: { type: integer }
        complex: { type: boolean }
        harmonicIndex: { type: integer }
        rpm: { type: number }
        title: { type: string }
        participation:
          type: array
          description: Of a mode that Gusset found, for UX to ROTZ about the origin.
          items: { type: number }
        effectiveMass: { type: array, items: { type: number }, description: Likewise. }
        decay: { type: number, description: "The real part of a damped mode's eigenvalue, in Hz." }
    Result:
      type: object
      required: [id, analysis, title, producer, nodeCount, elementCount, sets, fields, selections, createdAt]
      properties:
        id: { type: string }
        name: { type: string }
        modelId: { type: string, description: The model that was solved. It may have been deleted since. }
        jobId: { type: string }
        analysis: { type: string, examples: [static] }
        title: { type: string }
        producer: { type: string, description: The program that wrote it. }
        unitSystem: { type: string }
        nodeCount: { type: integer }
        elementCount: { type: integer }
        sets: { type: array, items: { $ref: "#/components/schemas/ResultSet" } }
        fields:
          type: array
          description: What can be read. Components and invariants of these can be read too.
          items:
            type: object
            required: [name, location, componentCount, unit]
            properties:
              name: { type: string }
              location: { type: string }
              componentCount: { type: integer }
              unit: { type: string }
        selections: { type: array, items: { $ref: "#/components/schemas/SelectionSummary" } }
        createdAt: { $ref: "#/components/schemas/Time" }
    LabelSpace: { type: object, additionalProperties: { type: integer } }
    FieldsContainer:
      type: object
      required: [labels, fields]
      properties:
        labels: { type: array, items: { type: string } }
        fields:
          type: array
          items:
            type: object
            required: [labelSpace, location, unit, componentCount, ids, data]
            properties:
              labelSpace: { $ref: "#/components/schemas/LabelSpace" }
              name: { type: string }
              location: { type: string }
              unit: { type: string }
              componentCount: { type: integer }
              ids: { $ref: "#/components/schemas/Integers" }
              data: { $ref: "#/components/schemas/Numbers" }
              offsets:
                $ref: "#/components/schemas/Integers"
                description: Where entities differ in size, entity i is `data[offsets[i]]` up to `data[offsets[i + 1]]`.
              shellLayers: { type: string }
              isStrain: { type: boolean, description: Whether shears are engineering shears. }
        timeFreqSupport:
          type: object
          description: The time or frequency of each value of the label `time`, which counts from 1.
          required: [values]
          properties:
            values: { $ref: "#/components/schemas/Numbers" }
            unit: { type: string }
            steps: { $ref: "#/components/schemas/Integers" }
            substeps: { $ref: "#/components/schemas/Integers" }
      examples:
        - labels: [time]
          fields:
            - { labelSpace: { time: 1 }, location: Nodal, unit: m, componentCount: 3, ids: [7], data: [0, 0, -0.002] }
    OptionValue: { type: [boolean, number, string] }
    Pin:
      type: object
      required: [pin, name, types, doc, optional, repeats, aliases]
      properties:
        pin: { type: integer }
        name: { type: string }
        types: { type: array, items: { type: string } }
        doc: { type: string }
        optional: { type: boolean }
        repeats: { type: boolean, description: "Its copies are `name1`, `name2` and so on." }
        aliases: { type: array, items: { type: string } }
        default: { $ref: "#/components/schemas/OptionValue" }
        values:
          {
            type: array,
            items: { $ref: "#/components/schemas/OptionValue" },
            description: The only values that it takes.,
          }
        unsupported: { type: string, description: DPF has the pin and Gusset refuses it. This says what to do. }
    Operator:
      type: object
      required: [name, internal, aliases, summary, inputs, outputs, config]
      properties:
        name: { type: string, examples: [math.add] }
        internal: { type: string, description: DPF's internal name. }
        aliases: { type: array, items: { type: string } }
        summary: { type: string }
        inputs: { type: array, items: { $ref: "#/components/schemas/Pin" } }
        outputs: { type: array, items: { $ref: "#/components/schemas/Pin" } }
        config:
          type: array
          items:
            type: object
            required: [name, default, doc]
            properties:
              name: { type: string }
              default: { $ref: "#/components/schemas/OptionValue" }
              doc: { type: string }
              values: { type: array, items: { $ref: "#/components/schemas/OptionValue" } }
    TaggedValue:
      type: object
      required: [type, value]
      properties:
        type: { type: string, description: "A pin type, such as `field` or `vector<double>`." }
        value: { description: In the JSON form of that type. }
      examples:
        - { type: scoping, value: { location: Nodal, ids: [1, 2] } }
    Argument:
      description: >-
        A number, text, true, false or a list of numbers or texts; a TaggedValue; or a reference to data on the service:
        `{result: ID}`, `{result: ID, selection: NAME}`, `{file: ID}` or `{kept: ID}`.
    Arguments: { type: object, additionalProperties: { $ref: "#/components/schemas/Argument" } }
    Config: { type: object, additionalProperties: { $ref: "#/components/schemas/OptionValue" } }
    Link:
      type: object
      required: [from]
      additionalProperties: false
      properties:
        from: { type: string, description: The id of an operator of the workflow. }
        pin: { type: [string, integer], description: One of its outputs; the first by default. }
    Workflow:
      type: object
      required: [operators]
      additionalProperties: false
      properties:
        operators:
          type: object
          description: Under ids of the author's choice, in any order.
          additionalProperties:
            type: object
            required: [operator]
            additionalProperties: false
            properties:
              operator: { type: string }
              inputs:
                type: object
                description: "By pin name or number: an Argument, a Link, or `{input: NAME}` for an exposed input."
                additionalProperties: true
              config: { $ref: "#/components/schemas/Config" }
        inputs:
          type: object
          additionalProperties:
            type: object
            additionalProperties: false
            properties:
              doc: { type: string }
              default: { $ref: "#/components/schemas/Argument" }
              optional: { type: boolean, description: Whether its pins stay unconnected when it is not given. }
        outputs: { type: object, additionalProperties: { $ref: "#/components/schemas/Link" } }
      examples:
        - inputs: { source: {} }
          operators:
            u: { operator: result.displacement, inputs: { data_sources: { input: source } } }
            length: { operator: math.norm_fc, inputs: { fields_container: { from: u } } }
          outputs: { length: { from: length } }
    StoredWorkflow:
      type: object
      required: [name, workflow, updatedAt]
      properties:
        name: { type: string }
        workflow: { $ref: "#/components/schemas/Workflow" }
        updatedAt: { $ref: "#/components/schemas/Time" }
    Keep:
      type: array
      description: The outputs to keep on the service instead of sending them.
      uniqueItems: true
      items: { type: string }
    OperatorRunRequest:
      type: object
      additionalProperties: false
      properties:
        inputs: { $ref: "#/components/schemas/Arguments", description: By pin name or number. }
        config: { $ref: "#/components/schemas/Config" }
        outputs:
          type: array
          items: { type: string }
          description: The output pins wanted. By default, all that are not optional.
        keep: { $ref: "#/components/schemas/Keep" }
      examples:
        - inputs: { field: { type: field, value: { componentCount: 2, data: [3, 4] } } }
    StoredWorkflowRunRequest:
      type: object
      additionalProperties: false
      properties:
        arguments: { $ref: "#/components/schemas/Arguments" }
        keep: { $ref: "#/components/schemas/Keep" }
    WorkflowRunRequest:
      type: object
      required: [workflow]
      additionalProperties: false
      properties:
        workflow: { $ref: "#/components/schemas/Workflow" }
        arguments: { $ref: "#/components/schemas/Arguments" }
        keep: { $ref: "#/components/schemas/Keep" }
    KeptValue:
      type: object
      required: [id, type, size, createdAt]
      properties:
        id: { type: string }
        type: { type: string }
        size: { type: integer, description: In bytes. }
        createdAt: { $ref: "#/components/schemas/Time" }
    Run:
      type: object
      required: [outputs, kept, files]
      properties:
        outputs: { type: object, additionalProperties: { $ref: "#/components/schemas/TaggedValue" } }
        kept: { type: object, additionalProperties: { $ref: "#/components/schemas/KeptValue" } }
        files:
          {
            type: array,
            items: { $ref: "#/components/schemas/File" },
            description: "What its operators wrote, stored as uploads are.",
          }
    NextCursor: { type: string, description: Absent on the last page. }
    FilePage:
      type: object
      required: [items]
      properties:
        items: { type: array, items: { $ref: "#/components/schemas/File" } }
        nextCursor: { $ref: "#/components/schemas/NextCursor" }
    WorkingFilePage:
      type: object
      required: [items]
      properties:
        items: { type: array, items: { $ref: "#/components/schemas/WorkingFile" } }
        nextCursor: { $ref: "#/components/schemas/NextCursor" }
    ModelPage:
      type: object
      required: [items]
      properties:
        items: { type: array, items: { $ref: "#/components/schemas/Model" } }
        nextCursor: { $ref: "#/components/schemas/NextCursor" }
    ChangePage:
      type: object
      required: [items]
      properties:
        items: { type: array, items: { $ref: "#/components/schemas/Change" } }
        nextCursor: { $ref: "#/components/schemas/NextCursor" }
    SelectionPage:
      type: object
      required: [items]
      properties:
        items: { type: array, items: { $ref: "#/components/schemas/SelectionSummary" } }
        nextCursor: { $ref: "#/components/schemas/NextCursor" }
    ParameterPage:
      type: object
      required: [items]
      properties:
        items: { type: array, items: { $ref: "#/components/schemas/Parameter" } }
        nextCursor: { $ref: "#/components/schemas/NextCursor" }
    JobPage:
      type: object
      required: [items]
      properties:
        items: { type: array, items: { $ref: "#/components/schemas/JobSummary" } }
        nextCursor: { $ref: "#/components/schemas/NextCursor" }
    StudyPage:
      type: object
      required: [items]
      properties:
        items: { type: array, items: { $ref: "#/components/schemas/Study" } }
        nextCursor: { $ref: "#/components/schemas/NextCursor" }
    StudyRowPage:
      type: object
      required: [items]
      properties:
        items: { type: array, items: { $ref: "#/components/schemas/StudyRow" } }
        nextCursor: { $ref: "#/components/schemas/NextCursor" }
    ResultPage:
      type: object
      required: [items]
      properties:
        items: { type: array, items: { $ref: "#/components/schemas/Result" } }
        nextCursor: { $ref: "#/components/schemas/NextCursor" }
    OperatorPage:
      type: object
      required: [items]
      properties:
        items: { type: array, items: { $ref: "#/components/schemas/Operator" } }
        nextCursor: { $ref: "#/components/schemas/NextCursor" }
    StoredWorkflowPage:
      type: object
      required: [items]
      properties:
        items: { type: array, items: { $ref: "#/components/schemas/StoredWorkflow" } }
        nextCursor: { $ref: "#/components/schemas/NextCursor" }
    KeptValuePage:
      type: object
      required: [items]
      properties:
        items: { type: array, items: { $ref: "#/components/schemas/KeptValue" } }
        nextCursor: { $ref: "#/components/schemas/NextCursor" }
