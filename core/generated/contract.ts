// Generated from openapi.yaml by npm run generate. Do not edit.

export interface paths {
    "/v1/health": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Check that the service is up */
        get: operations["getHealth"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/metrics": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Read the metrics, for Prometheus */
        get: operations["getMetrics"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/files": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List uploads */
        get: operations["listFiles"];
        put?: never;
        /** Upload a file */
        post: operations["uploadFile"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/files/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: components["parameters"]["Id"];
            };
            cookie?: never;
        };
        /** Describe an upload */
        get: operations["getFile"];
        put?: never;
        post?: never;
        /**
         * Delete an upload
         * @description Models and results made from it are not affected.
         */
        delete: operations["deleteFile"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/files/{id}/content": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: components["parameters"]["Id"];
            };
            cookie?: never;
        };
        /** Download an upload */
        get: operations["downloadFile"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/models": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List models */
        get: operations["listModels"];
        put?: never;
        /**
         * Make a model
         * @description Empty, from a typed definition, from files or as a copy. If that fails, no model is made.
         */
        post: operations["createModel"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/models/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: components["parameters"]["Id"];
            };
            cookie?: never;
        };
        /** Describe a model */
        get: operations["getModel"];
        put?: never;
        post?: never;
        /**
         * Delete a model
         * @description Its jobs are cancelled and deleted, and its working folder goes too. Its results stay.
         */
        delete: operations["deleteModel"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/models/{id}/commands": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: components["parameters"]["Id"];
            };
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Run APDL on a model */
        post: operations["runCommands"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/models/{id}/solves": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: components["parameters"]["Id"];
            };
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Solve a model as it stands */
        post: operations["solveModel"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/models/{id}/mesh": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: components["parameters"]["Id"];
            };
            cookie?: never;
        };
        /** Read a model's mesh */
        get: operations["getModelMesh"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/models/{id}/skin": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: components["parameters"]["Id"];
            };
            cookie?: never;
        };
        /**
         * Read a model's skin
         * @description The outer faces, lines and points, ready to draw. A selection of elements narrows it, and one of nodes is marked.
         */
        get: operations["getModelSkin"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/models/{id}/section": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: components["parameters"]["Id"];
            };
            cookie?: never;
        };
        /**
         * Cut a model with a plane
         * @description Triangles in solids, and lines in shells and plane elements.
         */
        get: operations["getModelSection"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/models/{id}/loads": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: components["parameters"]["Id"];
            };
            cookie?: never;
        };
        /**
         * Read a model's constraints and loads
         * @description As they stand now, with places and directions to draw them at.
         */
        get: operations["getModelLoads"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/models/{id}/geometry": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: components["parameters"]["Id"];
            };
            cookie?: never;
        };
        /** List a model's solids and faces */
        get: operations["getModelGeometry"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/models/{id}/selections": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: components["parameters"]["Id"];
            };
            cookie?: never;
        };
        /** List a model's named selections */
        get: operations["listModelSelections"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/models/{id}/selections/{name}": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: components["parameters"]["Id"];
                name: components["parameters"]["Name"];
            };
            cookie?: never;
        };
        /** Read a named selection */
        get: operations["getModelSelection"];
        /**
         * Set a named selection
         * @description It takes its turn after the jobs that the model has.
         */
        put: operations["putModelSelection"];
        post?: never;
        /**
         * Delete a named selection
         * @description It takes its turn after the jobs that the model has.
         */
        delete: operations["deleteModelSelection"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/models/{id}/parameters": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: components["parameters"]["Id"];
            };
            cookie?: never;
        };
        /** List a model's parameters */
        get: operations["listModelParameters"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/models/{id}/parameters/{name}": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: components["parameters"]["Id"];
                name: components["parameters"]["Name"];
            };
            cookie?: never;
        };
        /** Read a parameter */
        get: operations["getModelParameter"];
        /**
         * Set a parameter
         * @description It takes its turn after the jobs that the model has.
         */
        put: operations["putModelParameter"];
        post?: never;
        /**
         * Delete a parameter
         * @description It takes its turn after the jobs that the model has.
         */
        delete: operations["deleteModelParameter"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/models/{id}/query": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: components["parameters"]["Id"];
            };
            cookie?: never;
        };
        /**
         * Ask a model what *GET would answer
         * @description The parameters are the fields of *GET. The model does not change.
         */
        get: operations["queryModel"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/models/{id}/files": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: components["parameters"]["Id"];
            };
            cookie?: never;
        };
        /** List a model's working folder */
        get: operations["listModelFiles"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/models/{id}/files/{name}": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: components["parameters"]["Id"];
                name: components["parameters"]["Name"];
            };
            cookie?: never;
        };
        /** Download a file of the working folder */
        get: operations["downloadModelFile"];
        /**
         * Put a file in the working folder
         * @description It takes its turn after the jobs that the model has.
         */
        put: operations["uploadModelFile"];
        post?: never;
        /**
         * Delete a file of the working folder
         * @description It takes its turn after the jobs that the model has.
         */
        delete: operations["deleteModelFile"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/models/{id}/log": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: components["parameters"]["Id"];
            };
            cookie?: never;
        };
        /** List the changes that made a model */
        get: operations["getModelLog"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/jobs": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List jobs */
        get: operations["listJobs"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/jobs/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: components["parameters"]["Id"];
            };
            cookie?: never;
        };
        /** Read a job */
        get: operations["getJob"];
        put?: never;
        post?: never;
        /**
         * Delete a job that has ended
         * @description Its results and files stay.
         */
        delete: operations["deleteJob"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/jobs/{id}/cancel": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: components["parameters"]["Id"];
            };
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Cancel a job
         * @description A job that has ended already is left as it is, so the request is safe to repeat.
         */
        post: operations["cancelJob"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/jobs/{id}/events": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: components["parameters"]["Id"];
            };
            cookie?: never;
        };
        /**
         * Follow a job as server-sent events
         * @description The data of each event is a JobEvent, and its name is the `type` of that. The stream starts with what the job has said so far.
         */
        get: operations["followJob"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/studies": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List studies */
        get: operations["listStudies"];
        put?: never;
        /**
         * Run one model over a table of parameters
         * @description The study keeps its own copy of the base model and the files, which may then change or go.
         */
        post: operations["createStudy"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/studies/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: components["parameters"]["Id"];
            };
            cookie?: never;
        };
        /** Read a study */
        get: operations["getStudy"];
        put?: never;
        post?: never;
        /**
         * Delete a study
         * @description Its running rows are stopped first.
         */
        delete: operations["deleteStudy"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/studies/{id}/cancel": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: components["parameters"]["Id"];
            };
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Cancel the rows that have not ended */
        post: operations["cancelStudy"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/studies/{id}/retry": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: components["parameters"]["Id"];
            };
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Run the failed and cancelled rows again
         * @description The study must have ended. Rows that succeeded stay as they are.
         */
        post: operations["retryStudy"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/studies/{id}/events": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: components["parameters"]["Id"];
            };
            cookie?: never;
        };
        /**
         * Follow a study as server-sent events
         * @description The data of each event is a StudyEvent, and its name is the `type` of that.
         */
        get: operations["followStudy"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/studies/{id}/rows": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: components["parameters"]["Id"];
            };
            cookie?: never;
        };
        /** List the rows of a study */
        get: operations["listStudyRows"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/studies/{id}/table": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: components["parameters"]["Id"];
            };
            cookie?: never;
        };
        /** Read the whole table of a study */
        get: operations["getStudyTable"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/results": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List results */
        get: operations["listResults"];
        put?: never;
        /** Open uploaded result files */
        post: operations["createResult"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/results/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: components["parameters"]["Id"];
            };
            cookie?: never;
        };
        /** Describe a result */
        get: operations["getResult"];
        put?: never;
        post?: never;
        /** Delete a result */
        delete: operations["deleteResult"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/results/{id}/mesh": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: components["parameters"]["Id"];
            };
            cookie?: never;
        };
        /** Read a result's mesh */
        get: operations["getResultMesh"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/results/{id}/fields/{name}": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: components["parameters"]["Id"];
                name: components["parameters"]["Name"];
            };
            cookie?: never;
        };
        /**
         * Read a field
         * @description `name` is as in DPF, such as `displacement`, `stress` or `stress_von_mises`. Without `sets`, `times` or `steps`, the last set or the first mode is read. Give at most one of `nodes` and `elements`.
         */
        get: operations["getResultField"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/results/{id}/skin": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: components["parameters"]["Id"];
            };
            cookie?: never;
        };
        /**
         * Read a result's skin
         * @description The outer faces, lines and points, ready to draw. A selection of elements narrows it, and one of nodes is marked.
         */
        get: operations["getResultSkin"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/results/{id}/skin/values": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: components["parameters"]["Id"];
            };
            cookie?: never;
        };
        /**
         * Read one set on the skin
         * @description The vertices are those of the skin with the same `selection` and `cyclic`. Shells give their top by default.
         */
        get: operations["getSkinValues"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/results/{id}/section": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: components["parameters"]["Id"];
            };
            cookie?: never;
        };
        /**
         * Cut a result with a plane
         * @description Triangles in solids, and lines in shells and plane elements, with their values and displacements.
         */
        get: operations["getResultSection"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/results/{id}/isosurfaces": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: components["parameters"]["Id"];
            };
            cookie?: never;
        };
        /**
         * Find where a field has given values
         * @description Surfaces in solids, and lines in shells and plane elements.
         */
        get: operations["getIsosurfaces"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/results/{id}/export": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: components["parameters"]["Id"];
            };
            cookie?: never;
        };
        /**
         * Export a result
         * @description A file for ParaView, a web scene or a spreadsheet. `pvd` gives a zip archive with a .vtu file for each set.
         */
        get: operations["exportResult"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/results/{id}/fields/{name}/image": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: components["parameters"]["Id"];
                name: components["parameters"]["Name"];
            };
            cookie?: never;
        };
        /**
         * Draw a field as a contour plot
         * @description A vector is drawn by its magnitude, and a tensor by its equivalent value. Without `sets` or `times`, the last set or the first mode is drawn.
         */
        get: operations["getResultImage"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/results/{id}/fields/{name}/graph": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: components["parameters"]["Id"];
                name: components["parameters"]["Name"];
            };
            cookie?: never;
        };
        /**
         * Draw a field's history, or its course along a path
         * @description Give at most one of `nodes`, `elements` and `path`. With none, it draws the extremes of each set.
         */
        get: operations["getResultGraph"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/results/{id}/report": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: components["parameters"]["Id"];
            };
            cookie?: never;
        };
        /** Write the usual report */
        get: operations["getResultReport"];
        put?: never;
        /**
         * Write a report with chosen pictures, tables and listings
         * @description Nothing is stored.
         */
        post: operations["createResultReport"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/results/{id}/selections": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: components["parameters"]["Id"];
            };
            cookie?: never;
        };
        /** List a result's named selections */
        get: operations["listResultSelections"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/results/{id}/selections/{name}": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: components["parameters"]["Id"];
                name: components["parameters"]["Name"];
            };
            cookie?: never;
        };
        /** Read a named selection of a result */
        get: operations["getResultSelection"];
        /**
         * Add a named selection to a result
         * @description It replaces one added before. Those that the result came with cannot be replaced.
         */
        put: operations["putResultSelection"];
        post?: never;
        /** Delete a selection that was added to a result */
        delete: operations["deleteResultSelection"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/results/{id}/parameters": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: components["parameters"]["Id"];
            };
            cookie?: never;
        };
        /** List the scalar parameters at the time of the solve */
        get: operations["listResultParameters"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/results/{id}/snippets": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: components["parameters"]["Id"];
            };
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Run APDL on a stored result
         * @description It runs in /POST1 with the mesh, named selections and parameters of the solve, and those added since. The result does not change.
         */
        post: operations["runResultSnippet"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/plugins": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List the plugins that the service was started with */
        get: operations["listPlugins"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/operators": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List operators with their pins */
        get: operations["listOperators"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/operators/{name}": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                name: components["parameters"]["Name"];
            };
            cookie?: never;
        };
        /** Describe an operator */
        get: operations["getOperator"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/operators/{name}/runs": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                name: components["parameters"]["Name"];
            };
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Run one operator
         * @description Closing the connection stops the run.
         */
        post: operations["runOperator"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/workflow-runs": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Run a workflow that is not stored
         * @description The whole graph is checked before anything runs. Closing the connection stops the run.
         */
        post: operations["runWorkflow"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/workflows": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List stored workflows */
        get: operations["listWorkflows"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/workflows/{name}": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                name: components["parameters"]["Name"];
            };
            cookie?: never;
        };
        /** Read a stored workflow */
        get: operations["getWorkflow"];
        /** Check a workflow and store it under a name */
        put: operations["putWorkflow"];
        post?: never;
        /** Delete a stored workflow */
        delete: operations["deleteWorkflow"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/workflows/{name}/runs": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                name: components["parameters"]["Name"];
            };
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Run a stored workflow
         * @description Closing the connection stops the run.
         */
        post: operations["runStoredWorkflow"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/values": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List the outputs that runs kept */
        get: operations["listValues"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/values/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: components["parameters"]["Id"];
            };
            cookie?: never;
        };
        /** Read a kept value */
        get: operations["getValue"];
        put?: never;
        post?: never;
        /** Delete a kept value */
        delete: operations["deleteValue"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
}
export type webhooks = Record<string, never>;
export interface components {
    schemas: {
        /**
         * @example {
         *       "code": "node_unknown",
         *       "kind": "invalid",
         *       "message": "Element 1 uses node 9, which is not defined.",
         *       "remedy": "Define node 9 before the element, or correct the element's nodes.",
         *       "details": {
         *         "line": 12,
         *         "element": 1,
         *         "node": 9
         *       }
         *     }
         */
        Error: {
            /** @description Stable, in snake case. */
            code: string;
            /** @enum {string} */
            kind: "invalid" | "unsupported" | "not_found" | "conflict" | "limit" | "cancelled" | "internal";
            /** @description The cause. */
            message: string;
            /** @description What to do about it. */
            remedy: string;
            /** @description Where the fault lies: `file`, `line`, `path` (JSON), `node`, `element`, `pin` and so on. */
            details: {
                [key: string]: unknown;
            };
        };
        /** @description An error with the members of RFC 9457. */
        Problem: components["schemas"]["Error"] & {
            /** @description `urn:gusset:error:` and the code. */
            type: string;
            title: string;
            status: number;
            /** @description The message and the remedy. */
            detail: string;
            /** @description As in the header X-Request-Id and in the service's log. */
            requestId?: string;
        };
        /**
         * @example {
         *       "status": "ok",
         *       "version": "0.1.0"
         *     }
         */
        Health: {
            /** @enum {string} */
            status: "ok";
            version: string;
        };
        /** Format: date-time */
        Time: string;
        EntityId: number;
        EntityIds: components["schemas"]["EntityId"][];
        Integers: number[];
        Numbers: (number | null)[];
        Point: number[];
        Scalar: number | string | null;
        /** @example beam.cdb */
        FileName: string;
        File: {
            id: string;
            name: string;
            /** @description In bytes. */
            size: number;
            sha256: string;
            createdAt: components["schemas"]["Time"];
        };
        WorkingFile: {
            /** @description Within the working folder, with `/` between folders. */
            name: string;
            /** @description In bytes. */
            size: number;
            modifiedAt: components["schemas"]["Time"];
        };
        /**
         * @description A model as typed JSON, for hosts that know no APDL. Values are in any consistent units. docs/typed-models.md explains it.
         * @example {
         *       "units": "MPA",
         *       "nodes": {
         *         "coordinates": [
         *           0,
         *           0,
         *           0,
         *           1000,
         *           0,
         *           0
         *         ]
         *       },
         *       "materials": [
         *         {
         *           "name": "steel",
         *           "youngsModulus": 200000,
         *           "poissonsRatio": 0.3
         *         }
         *       ],
         *       "sections": [
         *         {
         *           "name": "rod",
         *           "kind": "link",
         *           "area": 50
         *         }
         *       ],
         *       "elements": [
         *         {
         *           "type": "LINK180",
         *           "material": "steel",
         *           "section": "rod",
         *           "connectivity": [
         *             1,
         *             2
         *           ]
         *         }
         *       ],
         *       "constraints": [
         *         {
         *           "nodes": [
         *             1
         *           ]
         *         }
         *       ],
         *       "loads": [
         *         {
         *           "kind": "force",
         *           "nodes": [
         *             2
         *           ],
         *           "force": [
         *             1000,
         *             0,
         *             0
         *           ]
         *         }
         *       ]
         *     }
         */
        ModelDefinition: {
            title?: string;
            /**
             * @description Labels the results. It converts nothing.
             * @enum {string}
             */
            units?: "SI" | "MKS" | "UMKS" | "CGS" | "MPA" | "BFT" | "BIN";
            /** @description Scalars, arrays and the tables that loads refer to, by name. */
            parameters?: {
                [key: string]: components["schemas"]["ParameterValue"];
            };
            coordinateSystems?: components["schemas"]["CoordinateSystemDefinition"][];
            nodes?: {
                ids?: components["schemas"]["EntityIds"];
                /** @description x, y and z of each node in turn. */
                coordinates: number[];
            };
            geometry?: components["schemas"]["GeometryDefinition"];
            mesh?: components["schemas"]["MeshFileDefinition"];
            materials?: components["schemas"]["MaterialDefinition"][];
            sections?: components["schemas"]["SectionDefinition"][];
            elements?: components["schemas"]["ElementBlock"][];
            selections?: components["schemas"]["SelectionDefinition"][];
            /** @description Turns the axes in which nodes are held and loaded. */
            nodalAxes?: {
                nodes: components["schemas"]["Entities"];
                coordinateSystem: string;
            }[];
            connections?: components["schemas"]["ConnectionDefinition"][];
            constraints?: components["schemas"]["ConstraintDefinition"][];
            loads?: components["schemas"]["LoadDefinition"][];
            initialConditions?: components["schemas"]["InitialCondition"][];
            initialStates?: components["schemas"]["InitialState"][];
            analysis?: components["schemas"]["AnalysisDefinition"];
            /** @description Each is solved under the model's constraints and loads, plus its own. */
            steps?: components["schemas"]["StepDefinition"][];
            snippets?: components["schemas"]["Snippet"][];
            /** @description The routines of plugins that are switched on, by USRCAL's names. */
            userRoutines?: ("ALL" | "USERPR" | "USERCV" | "USERFX" | "USREFL" | "USERAN" | "UTHICK" | "USOLBEG" | "ULDBEG" | "USSBEG" | "UITBEG" | "UITFIN" | "USSFIN" | "ULDFIN" | "USOLFIN")[];
        };
        Name: string;
        /** @description Nodes in the box or on it, or elements with all their nodes so. */
        Box: {
            min: components["schemas"]["Point"];
            max: components["schemas"]["Point"];
        };
        /** @description Nodes or elements, by the name of a selection, by id, by a box or by faces of the geometry. */
        Entities: string | components["schemas"]["EntityIds"] | components["schemas"]["Box"] | {
            faces: components["schemas"]["Faces"];
        };
        /** @description A degree of freedom by its APDL label: UX, UY, UZ, ROTX, ROTY, ROTZ, TEMP. */
        Dof: string;
        /** @description A number, or a table of `parameters` that is looked up during the solve. */
        Magnitude: number | {
            table: string;
        };
        Magnitudes: components["schemas"]["Magnitude"][];
        /** @description A constant, or values at rising temperatures. */
        Property: number | {
            temperatures: number[];
            values: number[];
        };
        /** @description One for all directions, or three. Axes run X, Y, Z, and planes XY, YZ, XZ. */
        DirectionalProperty: components["schemas"]["Property"] | components["schemas"]["Property"][];
        /** @description They are numbered from 11, in order. */
        CoordinateSystemDefinition: {
            name: components["schemas"]["Name"];
            /** @enum {string} */
            kind?: "cartesian" | "cylindrical" | "spherical";
            origin?: components["schemas"]["Point"];
            xAxis?: components["schemas"]["Point"];
            yAxis?: components["schemas"]["Point"];
        };
        /** @description They are numbered from 1, in order. */
        MaterialDefinition: {
            name: components["schemas"]["Name"];
            youngsModulus?: components["schemas"]["DirectionalProperty"];
            poissonsRatio?: components["schemas"]["DirectionalProperty"];
            shearModulus?: components["schemas"]["DirectionalProperty"];
            /** @description In place of the three above, the symmetric 6 x 6 matrix, in the order XX, YY, ZZ, XY, YZ, XZ. */
            stiffness?: number[][];
            density?: components["schemas"]["Property"];
            thermalExpansion?: components["schemas"]["DirectionalProperty"];
            /** @description That of zero thermal strain, if not the analysis's. */
            referenceTemperature?: number;
            conductivity?: components["schemas"]["DirectionalProperty"];
            specificHeat?: components["schemas"]["Property"];
            /** @description Per unit of volume. It stands for density times specific heat, and may hold a latent heat. */
            enthalpy?: components["schemas"]["Property"];
            emissivity?: components["schemas"]["Property"];
            filmCoefficient?: components["schemas"]["Property"];
            damping?: components["schemas"]["Damping"];
            plasticity?: components["schemas"]["Plasticity"];
            creep?: components["schemas"]["Creep"];
            hyperelasticity?: components["schemas"]["Hyperelasticity"];
            viscoelasticity?: components["schemas"]["Viscoelasticity"];
            userLaws?: components["schemas"]["UserLaw"][];
        };
        /** @description A law of a plugin. */
        UserLaw: {
            /** @enum {string} */
            kind: "material" | "creep" | "swelling" | "hyperelasticity" | "friction";
            /** @description Needed where several of its kind are loaded. */
            name?: string;
            constants?: components["schemas"]["Property"][];
            /** @description The first values of a material's state variables. */
            state?: number[];
        };
        /** @description Its yield curve is `curves`, or else starts at `yieldStress`. Slopes are by plastic strain. */
        Plasticity: {
            yieldStress?: components["schemas"]["Property"];
            /** @description Of linear isotropic hardening. */
            modulus?: components["schemas"]["Property"];
            /** @description Voce's hardening, which adds stress (1 - exp(-rate p)). */
            saturation?: {
                stress: components["schemas"]["Property"];
                rate: components["schemas"]["Property"];
            };
            /** @description Of hardening by a power law. */
            exponent?: components["schemas"]["Property"];
            /** @description By rising temperature. Each starts at a plastic strain of 0, and is level beyond its end. */
            curves?: {
                temperature?: number;
                plasticStrains: number[];
                stresses: number[];
            }[];
            /**
             * @description Isotropic by default.
             * @enum {string}
             */
            curveHardening?: "isotropic" | "kinematic";
            /** @description Chaboche's kinematic hardening. One without recall is bilinear. */
            backStresses?: {
                modulus: components["schemas"]["Property"];
                recall?: components["schemas"]["Property"];
            }[];
            /** @description Hill's, for XX, YY, ZZ, XY, YZ and XZ. */
            yieldRatios?: components["schemas"]["Property"][];
        };
        Creep: {
            /** @enum {string} */
            law: "strainHardening" | "timeHardening" | "generalizedExponential" | "generalizedGraham" | "generalizedBlackburn" | "modifiedStrainHardening" | "garofalo" | "exponential" | "norton" | "combinedTimeHardening" | "rationalPolynomial" | "generalizedTimeHardening";
            /** @description C1, C2 and so on, as in docs/nonlinear.md. */
            constants: components["schemas"]["Property"][];
        };
        Hyperelasticity: {
            /** @enum {string} */
            law: "neoHookean" | "mooneyRivlin" | "yeoh" | "ogden";
            /** @description The shear modulus; or C10, C01 and so on; or C10, C20 and so on; or mu and alpha of each term. */
            constants: components["schemas"]["Property"][];
            /** @description The d of each term, the first being 2 over the bulk modulus. Without it, it is incompressible. */
            compressibility?: components["schemas"]["Property"][];
        };
        /** @description The shares of the sudden modulus that fade, each with its time of relaxation. */
        PronySeries: {
            share: components["schemas"]["Property"];
            time: components["schemas"]["Property"];
        }[];
        Viscoelasticity: {
            shear?: components["schemas"]["PronySeries"];
            bulk?: components["schemas"]["PronySeries"];
            shift?: {
                /** @enum {string} */
                law: "wlf" | "toolNarayanaswamy";
                /** @description The temperature at which the times hold. */
                reference: number;
                /** @description C1 and C2, or H / R. */
                constants: number[];
            };
        };
        /** @description XX, YY, ZZ, XY, YZ and XZ, with engineering shear strains. What is left out is 0. */
        StateTensor: number[];
        /** @description What elements, by default all, start from. A later one overrides an earlier one. */
        InitialState: {
            elements?: components["schemas"]["Entities"];
            layer?: number;
            /**
             * @description By default global for solids, else the element's.
             * @enum {string}
             */
            axes?: "global" | "element";
            /** @description In place of `axes`. */
            coordinateSystem?: string;
            stress?: components["schemas"]["StateTensor"];
            elasticStrain?: components["schemas"]["StateTensor"];
            plasticStrain?: components["schemas"]["StateTensor"];
            creepStrain?: components["schemas"]["StateTensor"];
            accumulatedPlasticStrain?: number;
        };
        SectionDefinition: components["schemas"]["LinkSection"] | components["schemas"]["ShellSection"] | components["schemas"]["BeamSection"] | components["schemas"]["PipeSection"];
        /** @description For shells and layered solids. Give a thickness, or layers from bottom to top. */
        ShellSection: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            kind: "shell";
            name: components["schemas"]["Name"];
            thickness?: number;
            layers?: {
                thickness: number;
                /** @description The element's by default. */
                material?: string;
                /** @description Degrees about the normal. */
                angle?: number;
            }[];
            /** @description The face that the nodes lie on, or their height above the middle. */
            offset?: ("middle" | "top" | "bottom") | number;
            /** @description Per unit of area. */
            addedMass?: number;
        };
        BeamSection: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            kind: "beam";
            name: components["schemas"]["Name"];
            /** @enum {string} */
            shape: "RECT" | "QUAD" | "CSOLID" | "CTUBE" | "CHAN" | "I" | "Z" | "L" | "T" | "HATS" | "HREC" | "ASEC";
            /** @description As docs/analysis.md lists them for the shape. */
            dimensions: number[];
            /** @description Where the nodes lie in the section; at its centroid by default. */
            offset?: ("centroid" | "shearCentre" | "origin") | number[];
            /** @description Per unit of length. */
            addedMass?: number;
        };
        PipeSection: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            kind: "pipe";
            name: components["schemas"]["Name"];
            outerDiameter: number;
            wallThickness: number;
            /** @description Per unit of length. */
            addedMass?: number;
        };
        LinkSection: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            kind: "link";
            name: components["schemas"]["Name"];
            area: number;
            /** @description Per unit of length. */
            addedMass?: number;
        };
        /** @description Elements of one type, with the same properties. */
        ElementBlock: {
            /** @description As docs/reference/elements.md names it, such as SOLID186. */
            type: string;
            /** @description By number. */
            keyopts?: {
                [key: string]: number;
            };
            material?: string;
            section?: string;
            realConstants?: number[];
            /** @description Gives the axes of the material. */
            coordinateSystem?: string;
            /** @description Makes the block a named selection of elements. */
            name?: string;
            ids?: components["schemas"]["EntityIds"];
            /** @description By default as many as the type's full shape has. A beam's orientation node is one more. */
            nodesPerElement?: number;
            /** @description The node ids of each element in turn, in APDL's order. 0 drops a midside node. */
            connectivity: number[];
        };
        /** @description A CAD file and how to mesh it. docs/geometry.md explains it. */
        GeometryDefinition: {
            /** @description A STEP or IGES file in the working folder. Its lengths are converted to the model's `units`, or else to millimetres. */
            file: string;
            /** @description Whether solids that touch share their faces and nodes. True if left out. */
            bonded?: boolean;
            /** @description The longest element edge. By default a tenth of the diagonal of the box around the shape. */
            size?: number;
            /** @description The degrees that an edge may turn within one element. By default 30, or 22.5 without midside nodes. */
            curvatureAngle?: number;
            refinements?: {
                faces: components["schemas"]["Faces"];
                size: number;
            }[];
            /** @description What to mesh. Without any, the geometry is only read. */
            parts?: components["schemas"]["GeometryPart"][];
        };
        /** @description Solids or faces with the same elements. One that names none takes all that earlier parts left. */
        GeometryPart: {
            solids?: components["schemas"]["EntityIds"];
            faces?: components["schemas"]["Faces"];
            /** @description SOLID187 gives tetrahedra; SOLID186 gives bricks where it can. */
            type: string;
            /** @description By number. */
            keyopts?: {
                [key: string]: number;
            };
            material?: string;
            section?: string;
            realConstants?: number[];
            /** @description Gives the axes of the material. */
            coordinateSystem?: string;
            /** @description Makes the part a named selection of elements. */
            name?: string;
        };
        /** @description Faces of the geometry, by id or by a query. */
        Faces: components["schemas"]["EntityIds"] | components["schemas"]["FaceQuery"];
        /** @description The faces that meet every criterion given. */
        FaceQuery: {
            surface?: components["schemas"]["SurfaceKind"];
            /** @description Flat faces whose outward normal is within a degree of this direction. */
            normal?: components["schemas"]["Point"];
            radius?: number;
            /** @description Faces that lie wholly in the box. */
            box?: components["schemas"]["Box"];
            solids?: components["schemas"]["EntityIds"];
            /** @description Keeps only the one face that is nearest to this point. */
            near?: components["schemas"]["Point"];
        };
        /** @enum {string} */
        SurfaceKind: "plane" | "cylinder" | "cone" | "sphere" | "torus" | "other";
        /** @description A mesh from another program. Its groups become named selections. */
        MeshFileDefinition: {
            /** @description A Gmsh .msh or an Abaqus or CalculiX .inp file in the working folder. */
            file: string;
            parts?: components["schemas"]["MeshPart"][];
        };
        /** @description Elements with the same properties. One without a group takes the rest of the highest dimension. */
        MeshPart: {
            /** @description A physical group or an element set, as the file names it. */
            group?: string;
            /** @description By default the one that fits each element's shape, or its type in the file. */
            type?: string;
            /** @description By number. */
            keyopts?: {
                [key: string]: number;
            };
            material?: string;
            section?: string;
            realConstants?: number[];
            /** @description Gives the axes of the material. */
            coordinateSystem?: string;
        };
        Geometry: {
            solids: {
                id: number;
                volume: number;
                centroid: components["schemas"]["Point"];
                faces: number[];
            }[];
            faces: components["schemas"]["GeometryFace"][];
        };
        GeometryFace: {
            id: number;
            surface: components["schemas"]["SurfaceKind"];
            area: number;
            centroid: components["schemas"]["Point"];
            /** @description The direction of the mean normal, out of its first solid. A whole cylinder or sphere has none. */
            normal?: components["schemas"]["Point"];
            /** @description Of a cylinder or a sphere, or of the tube of a torus. */
            radius?: number;
            axis?: components["schemas"]["Point"];
            /** @description Around points spread over the face, so a curved one may reach a little beyond it. */
            box: components["schemas"]["Box"];
            solids: number[];
        };
        /** @description The nodes or elements that meet every criterion given. Give at least one. */
        SelectionDefinition: {
            name: string;
            /** @enum {string} */
            kind: "node" | "element";
            ids?: components["schemas"]["EntityIds"];
            box?: components["schemas"]["Box"];
            faces?: components["schemas"]["Faces"];
        };
        ConnectionDefinition: components["schemas"]["CouplingConnection"] | components["schemas"]["EquationConnection"] | components["schemas"]["RemoteConnection"] | components["schemas"]["ContactConnection"] | components["schemas"]["BoltConnection"];
        /** @description Between the outer faces whose nodes are all given. Their meshes need not match. */
        ContactConnection: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            kind: "contact";
            /** @description The side that has the results, best the finer. */
            contact: components["schemas"]["Entities"];
            target: components["schemas"]["Entities"];
            /**
             * @description Bonded by default.
             * @enum {string}
             */
            behaviour?: "bonded" | "noSeparation" | "frictionless" | "frictional" | "rough";
            /**
             * @description Augmented Lagrange by default.
             * @enum {string}
             */
            method?: "augmented" | "penalty" | "equations";
            /** @description Coulomb's coefficient. */
            friction?: number;
            /** @description Added to the overlap of the two sides. */
            interference?: number;
            /** @description Offsets the contact side so that it just touches. */
            closeGap?: boolean;
            stiffnessFactor?: number;
            /** @description The widest gap that is bonded. */
            pinball?: number;
            /** @description The heat flux for each degree of the jump, or a table of PRESSURE, TEMP or TIME. */
            conductance?: number | {
                table: string;
            };
        };
        /** @description Cuts a shank square to its axis, tightens it in one step, and locks it from the next. */
        BoltConnection: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            kind: "bolt";
            elements: components["schemas"]["Entities"];
            /** @description On the cut. */
            point: number[];
            axis: number[];
            force?: number;
            /** @description In place of `force`. */
            shortening?: number;
            /** @description The first by default. */
            step?: number;
        };
        /** @description The nodes share one value in each of the degrees of freedom. */
        CouplingConnection: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            kind: "coupling";
            nodes: components["schemas"]["Entities"];
            dofs: components["schemas"]["Dof"][];
        };
        /** @description The sum of coefficient times value equals the constant. */
        EquationConnection: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            kind: "equation";
            constant?: number;
            terms: {
                node: components["schemas"]["EntityId"];
                dof: components["schemas"]["Dof"];
                coefficient: number;
            }[];
        };
        /** @description Ties `nodes` to one `node`, which needs an element of its own, such as a MASS21. If `rigid` they follow it, as with CERIG. If `distributed` it spreads its loads over them without stiffening them, as with RBE3. */
        RemoteConnection: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            kind: "rigid" | "distributed";
            node: components["schemas"]["EntityId"];
            nodes: components["schemas"]["Entities"];
            /** @description All by default. */
            dofs?: components["schemas"]["Dof"][];
        };
        /** @description Prescribes degrees of freedom, in nodal axes. Of two on the same one, the later holds. */
        ConstraintDefinition: {
            nodes: components["schemas"]["Entities"];
            /** @description By default every translation and rotation of the model's elements, or else their temperatures. */
            dofs?: components["schemas"]["Dof"][];
            value?: components["schemas"]["Magnitude"];
            phase?: components["schemas"]["Phase"];
        };
        /** @description In a harmonic analysis: degrees by which it leads. */
        Phase: number;
        /** @description A value and its rate at time 0, in nodal axes. By default they are 0, or the reference temperature. */
        InitialCondition: {
            /** @description All by default. */
            nodes?: components["schemas"]["Entities"];
            /** @description By default as for a constraint. */
            dofs?: components["schemas"]["Dof"][];
            value?: number;
            rate?: number;
        };
        LoadDefinition: components["schemas"]["ForceLoad"] | components["schemas"]["SurfaceForceLoad"] | components["schemas"]["PressureLoad"] | components["schemas"]["FacePressureLoad"] | components["schemas"]["GravityLoad"] | components["schemas"]["RotationLoad"] | components["schemas"]["BodyTemperatureLoad"] | components["schemas"]["HeatLoad"] | components["schemas"]["HeatGenerationLoad"] | components["schemas"]["ConvectionLoad"] | components["schemas"]["RadiationLoad"];
        /** @description A force and a moment on each of the nodes, in nodal axes. */
        ForceLoad: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            kind: "force";
            nodes: components["schemas"]["Entities"];
            force?: components["schemas"]["Magnitudes"];
            moment?: components["schemas"]["Magnitudes"];
            phase?: components["schemas"]["Phase"];
        };
        /** @description A total force in global axes, spread evenly over the outer faces whose nodes are all among `nodes`. */
        SurfaceForceLoad: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            kind: "surfaceForce";
            nodes: components["schemas"]["Entities"];
            force: components["schemas"]["Point"];
            phase?: components["schemas"]["Phase"];
        };
        /** @description Pushes on the outer faces, or edges of plane elements, whose nodes are all among `nodes`. */
        PressureLoad: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            kind: "pressure";
            nodes: components["schemas"]["Entities"];
            value: components["schemas"]["Magnitude"];
            phase?: components["schemas"]["Phase"];
        };
        /** @description Pushes on one face of each element, numbered as APDL does. On a beam it is a force per length. */
        FacePressureLoad: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            kind: "facePressure";
            elements: components["schemas"]["Entities"];
            face: number;
            value: components["schemas"]["Magnitude"];
            phase?: components["schemas"]["Phase"];
        };
        /** @description Weight acts along `acceleration`, so [0, 0, -9.81] pulls toward -z. */
        GravityLoad: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            kind: "gravity";
            acceleration: components["schemas"]["Point"];
        };
        /** @description The model spins about an axis through `origin`, in radians a unit of time. A step has at most one. */
        RotationLoad: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            kind: "rotation";
            origin?: components["schemas"]["Point"];
            angularVelocity?: components["schemas"]["Magnitudes"];
            angularAcceleration?: components["schemas"]["Magnitudes"];
        };
        /** @description The temperature that gives thermal strain, at `nodes` or else wherever none is given. The later holds. */
        BodyTemperatureLoad: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            kind: "bodyTemperature";
            nodes?: components["schemas"]["Entities"];
            value: components["schemas"]["Magnitude"];
        };
        /** @description Heat into each of the nodes, or per unit of area into the outer faces whose nodes are all among them. */
        HeatLoad: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            kind: "heatFlow" | "heatFlux";
            nodes: components["schemas"]["Entities"];
            value: components["schemas"]["Magnitude"];
        };
        /** @description Heat per unit of volume, in `elements` or else in all. */
        HeatGenerationLoad: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            kind: "heatGeneration";
            elements?: components["schemas"]["Entities"];
            value: components["schemas"]["Magnitude"];
        };
        /** @description On the outer faces whose nodes are all among `nodes`. Of two on one face, the later holds. */
        ConvectionLoad: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            kind: "convection";
            nodes: components["schemas"]["Entities"];
            coefficient: components["schemas"]["Magnitude"];
            ambient: components["schemas"]["Magnitude"];
        };
        /** @description To black surroundings, from the outer faces whose nodes are all among `nodes`. */
        RadiationLoad: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            kind: "radiation";
            nodes: components["schemas"]["Entities"];
            emissivity: number;
            ambient: components["schemas"]["Magnitude"];
        };
        /** @description The damping matrix is alpha M + beta K. The kinds add. */
        Damping: {
            alpha?: number;
            beta?: number;
            /** @description The share of critical damping in each mode. */
            ratio?: number;
            /** @description g of the stiffness K (1 + i g). */
            structural?: number;
        };
        /** @description Heat flow is a static or a transient analysis of thermal elements. */
        AnalysisDefinition: {
            /** @enum {string} */
            type?: "static" | "transient" | "modal" | "buckling" | "harmonic" | "spectrum";
            /** @description That of zero thermal strain; 0 by default. */
            referenceTemperature?: number;
            /** @description What makes a temperature absolute, such as 273.15. */
            temperatureOffset?: number;
            /** @description In the model's units. */
            stefanBoltzmann?: number;
            /**
             * @description Whether a harmonic or transient analysis is solved in full, the default, or as a sum of modes.
             * @enum {string}
             */
            method?: "full" | "modes";
            /** @description The modes to find. Those of buckling have positive load factors. */
            modes?: {
                /** @description By default all up to `to`, or else 6. */
                count?: number;
                /** @description In Hz, or a load factor. */
                from?: number;
                to?: number;
                /** @description Finds the complex modes of the damped structure. */
                damped?: boolean;
                /**
                 * @description What is 1 in each shape; its mass by default.
                 * @enum {string}
                 */
                scale?: "mass" | "unity";
                /** @description Whether each mode has element results; by default, if modes are the answer. */
                stresses?: boolean;
            };
            /** @description Solves the model's loads statically first, to stiffen it. Only the steps' loads then excite it. */
            prestress?: boolean;
            lumpedMass?: boolean;
            /** @description Balances the deformed shape, in a static or full transient analysis or in a prestress. */
            largeDeflection?: boolean;
            /** @description The substeps that are saved for a restart, or every nth. By default the latest of a nonlinear solve. */
            restartPoints?: ("last" | "all" | "none") | number;
            /** @description How the equations of static and transient steps are solved. Without a method, the quicker is chosen. */
            solver?: {
                /**
                 * @description Iteration that stalls is finished by the direct method.
                 * @enum {string}
                 */
                method?: "direct" | "iterative";
                /** @description Of an iterative solution's error and residual; 1e-8 by default. */
                tolerance?: number;
            };
            damping?: components["schemas"]["Damping"];
            integration?: {
                /** @enum {string} */
                method?: "newmark" | "hht";
                /** @description Numerical damping; 0.005 by default. */
                decay?: number;
                /** @description For heat: 0.5 Crank-Nicolson, 1 backward Euler. */
                theta?: number;
            };
        };
        /** @description `count` frequencies in Hz from `from` to `to`, both included, and those of `values`. */
        Frequencies: {
            from?: number;
            to?: number;
            count?: number;
            /** @enum {string} */
            spacing?: "linear" | "logarithmic";
            values?: number[];
        };
        /** @description The base's peak motion in one direction, interpolated on logarithmic axes. */
        SpectrumDefinition: {
            /** @enum {string} */
            kind: "displacement" | "velocity" | "acceleration";
            direction: components["schemas"]["Point"];
            frequencies: number[];
            values: number[];
            /** @enum {string} */
            combination?: "SRSS" | "CQC" | "GRP" | "DSUM" | "NRLSUM" | "ROSE";
            /** @description The zero-period acceleration of the mass that the modes miss. */
            missingMass?: number;
        };
        StepDefinition: {
            /** @description At its end. By default one more than the last step's. */
            time?: number;
            substeps?: number;
            /** @description In place of `substeps`. */
            timeStep?: number;
            /** @description Lets each substep's error set the next one's length. So it is in a transient with no substeps given. */
            automatic?: {
                least?: number;
                greatest?: number;
            };
            /** @description Whether loads take their new values at once, instead of ramping. By default they do where inertia acts. */
            stepped?: boolean;
            /** @description False makes a step of a transient static. */
            inertia?: boolean;
            /** @description False stops creep for this step. */
            creep?: boolean;
            /** @description The shares that an iteration may settle for, where it does not reach 1e-7 soon. */
            convergence?: {
                force?: number;
                moment?: number;
                displacement?: number;
                /** @description The most of one substep. */
                iterations?: number;
                lineSearch?: boolean;
            };
            /** @description Follows the load as an unknown, past limit loads. The first arc is that of one substep. */
            arcLength?: {
                /** @description As a multiple of the first. */
                longest?: number;
                shortest?: number;
                /** @description Ends before the full load, past the first limit load or at a largest displacement. */
                until?: "limit" | number;
            };
            /** @description The elements that die at its start. */
            kill?: components["schemas"]["Entities"];
            /** @description Dead elements that come back, free of strain. */
            revive?: components["schemas"]["Entities"];
            /** @description The substeps that are kept, or every nth. By default all of a transient, and otherwise the last. */
            store?: ("last" | "all") | number;
            frequencies?: components["schemas"]["Frequencies"];
            spectrum?: components["schemas"]["SpectrumDefinition"];
            constraints?: components["schemas"]["ConstraintDefinition"][];
            loads?: components["schemas"]["LoadDefinition"][];
        };
        /**
         * @description Give at most one of `definition`, `files` and `copyOf`.
         * @example {}
         * @example {
         *       "name": "bracket",
         *       "files": [
         *         "0c2f6e0e-5d1b-4c53-9a55-0f4f3f6a7b10"
         *       ]
         *     }
         */
        ModelRequest: {
            /** @description A label of the host's own. */
            name?: string;
            definition?: components["schemas"]["ModelDefinition"];
            /** @description Ids of uploaded archives, decks, CAD files or meshes. They are put in the working folder and read in order, without solving or post-processing. */
            files?: string[];
            /** @description Ids of uploads that are only put in the working folder, such as macros or a definition's files. */
            attachments?: string[];
            /** @description The id of a model whose state, log and working folder are copied. */
            copyOf?: string;
        };
        /** @description Whether a line that MAPDL ignores with a warning is a warning here too. By default it is an error. */
        AllowIgnore: boolean;
        Model: {
            id: string;
            name?: string;
            title: string;
            nodeCount: number;
            elementCount: number;
            selections: components["schemas"]["SelectionSummary"][];
            /** @description What its files asked for and Gusset cannot honour. Such a model opens, but does not solve. */
            unsupported: {
                message: string;
                file?: string;
                line?: number;
            }[];
            /** @description The first 100 warnings from reading its files, such as of lines that MAPDL would ignore. */
            warnings: string[];
            createdAt: components["schemas"]["Time"];
            updatedAt: components["schemas"]["Time"];
        };
        /**
         * @description Give `input` or `file`.
         * @example {
         *       "input": "/PREP7\nN,1,0,0,0\n*GET,COUNT,NODE,0,COUNT"
         *     }
         */
        CommandsRequest: {
            /** @description Lines of APDL. */
            input?: string;
            /** @description The name of a deck in the working folder. */
            file?: string;
            allowIgnore?: components["schemas"]["AllowIgnore"];
            /** @description Whether the output is dropped. */
            mute?: boolean;
            /** @description Whether plot commands write PNG files even without /SHOW. */
            pictures?: boolean;
        };
        SolveRequest: {
            restart?: components["schemas"]["Restart"];
            /** @description They run after those of a typed model. */
            snippets?: components["schemas"]["Snippet"][];
        };
        SnippetCode: {
            /** @description Lines of APDL. */
            input: string;
            /** @description Names it in errors and in its outputs. */
            name?: string;
            /** @description ARG1 to ARG9, which are its own. Those left out are 0. */
            arguments?: (number | string)[];
            /** @description The scalars that it sets under this prefix, MY_ by default, are its outputs. */
            outputPrefix?: string;
        };
        /** @description APDL that runs with a solve. Its changes to the model last for that solve. */
        Snippet: {
            /**
             * @description In /PREP7, in /SOLU before a step is solved, or in /POST1.
             * @enum {string}
             */
            at: "beforeSolve" | "step" | "afterSolve";
            /** @description The one step at which it runs. By default it runs at each. */
            step?: number;
            input: string;
            name?: string;
            arguments?: (number | string)[];
            outputPrefix?: string;
        };
        SnippetOutcome: {
            name: string;
            step?: number;
            outputs: components["schemas"]["Scalars"];
        };
        /** @description By upper-case name. */
        Scalars: {
            [key: string]: components["schemas"]["Scalar"];
        };
        /** @description `oblique`, `iso`, `front`, `back`, `left`, `right`, `top`, `bottom`, or a direction such as `1,2,3`. */
        View: string;
        /** @enum {string} */
        UpAxis: "x" | "y" | "z";
        /** @enum {string} */
        Palette: "viridis" | "diverging" | "rainbow" | "grey";
        /** @enum {string} */
        DrawnLayer: "top" | "bottom" | "mid";
        /** @enum {string} */
        DrawnLocation: "Nodal" | "Elemental" | "ElementalNodal";
        /** @description As for the image route. */
        ReportPicture: {
            /** @description A result's name, as for the fields route. */
            field: string;
            title?: string;
            set?: components["schemas"]["EntityId"];
            selection?: string;
            shellLayer?: components["schemas"]["DrawnLayer"];
            unit?: string;
            location?: components["schemas"]["DrawnLocation"];
            view?: components["schemas"]["View"];
            min?: number;
            max?: number;
            deformation?: number;
            palette?: components["schemas"]["Palette"];
            /** @enum {string} */
            cyclic?: "ignore" | "sector" | "expand" | "merge";
        };
        /** @description As for the graph route. Only a path has a `set`. */
        ReportGraph: {
            /** @description A result's name, as for the fields route. */
            field: string;
            title?: string;
            set?: components["schemas"]["EntityId"];
            selection?: string;
            shellLayer?: components["schemas"]["DrawnLayer"];
            unit?: string;
            nodes?: components["schemas"]["EntityId"][];
            path?: number[];
        };
        /** @description The values of greatest size. */
        ReportTable: {
            /** @description A result's name, as for the fields route. */
            field: string;
            title?: string;
            set?: components["schemas"]["EntityId"];
            selection?: string;
            shellLayer?: components["schemas"]["DrawnLayer"];
            unit?: string;
            location?: components["schemas"]["DrawnLocation"];
            /** @description How many rows; 20 by default. */
            limit?: number;
        };
        /**
         * @example {
         *       "tables": [
         *         {
         *           "field": "stress_von_mises",
         *           "limit": 10
         *         }
         *       ],
         *       "listings": [
         *         {
         *           "title": "Reactions",
         *           "input": "PRRSOL"
         *         }
         *       ]
         *     }
         */
        ReportRequest: {
            title?: string;
            set?: components["schemas"]["EntityId"];
            view?: components["schemas"]["View"];
            up?: components["schemas"]["UpAxis"];
            /** @description In place of the usual ones. */
            pictures?: components["schemas"]["ReportPicture"][];
            /** @description In place of the usual ones. */
            graphs?: components["schemas"]["ReportGraph"][];
            tables?: components["schemas"]["ReportTable"][];
            listings?: {
                title?: string;
                /** @description POST1 commands, such as PRRSOL, whose output is included. */
                input: string;
            }[];
        };
        ResultSnippetRequest: {
            input: string;
            /** @description Whether plot commands write PNG files even without /SHOW. */
            pictures?: boolean;
            name?: string;
            arguments?: (number | string)[];
            outputPrefix?: string;
            /** @description Set before it runs, over those of the solve. */
            parameters?: {
                [key: string]: components["schemas"]["ParameterValue"];
            };
            allowIgnore?: components["schemas"]["AllowIgnore"];
        };
        ResultSnippetRun: {
            outputs: components["schemas"]["Scalars"];
            output: string;
            warnings: string[];
            /** @description What it wrote, stored as uploads are. */
            files: components["schemas"]["File"][];
        };
        Plugin: {
            name: string;
            /** @description The names of what it adds, by kind. */
            parts: {
                [key: string]: string[];
            };
        };
        PluginPage: {
            items: components["schemas"]["Plugin"][];
            nextCursor?: string;
        };
        /** @description Goes on from a saved substep, with the model as it was there. What is left out is the last. */
        Restart: {
            step?: number;
            substep?: number;
        };
        /** @description One step in the making of a model. */
        Change: {
            /** @enum {string} */
            kind: "commands";
            input?: string;
            file?: string;
            allowIgnore?: components["schemas"]["AllowIgnore"];
            mute?: boolean;
            pictures?: boolean;
        } | {
            /** @enum {string} */
            kind: "read";
            /** @description Names in the working folder. */
            files: string[];
        } | {
            /** @enum {string} */
            kind: "define";
            definition: components["schemas"]["ModelDefinition"];
        } | {
            /** @enum {string} */
            kind: "solve";
            snippets?: components["schemas"]["Snippet"][];
            restart?: components["schemas"]["Restart"];
        } | {
            /** @enum {string} */
            kind: "selection";
            name: string;
            selection?: components["schemas"]["ModelSelectionRequest"];
        } | {
            /** @enum {string} */
            kind: "parameter";
            name: string;
            value?: components["schemas"]["ParameterValue"];
        };
        /** @enum {string} */
        SelectionKind: "node" | "element" | "face" | "keypoint" | "line" | "area" | "volume" | "assembly";
        /**
         * @example {
         *       "name": "FIXED",
         *       "kind": "node",
         *       "size": 21
         *     }
         */
        SelectionSummary: {
            name: string;
            kind: components["schemas"]["SelectionKind"];
            /** @description The number of entities, or of an assembly's members. */
            size: number;
        };
        Selection: components["schemas"]["SelectionSummary"] & {
            ids: components["schemas"]["Integers"];
            /** @description Those of an assembly, which has no ids. */
            members?: string[];
        };
        /**
         * @example {
         *       "kind": "node",
         *       "ids": [
         *         1,
         *         2,
         *         3
         *       ]
         *     }
         */
        ModelSelectionRequest: {
            /** @enum {string} */
            kind: "node" | "element";
            ids: components["schemas"]["EntityIds"];
        };
        /**
         * @description The nodes or elements that meet every criterion given. Give at least one.
         * @example {
         *       "kind": "node",
         *       "box": {
         *         "min": [
         *           0,
         *           0,
         *           0
         *         ],
         *         "max": [
         *           10,
         *           100,
         *           10
         *         ]
         *       }
         *     }
         * @example {
         *       "kind": "element",
         *       "threshold": {
         *         "field": "stress_von_mises",
         *         "min": 235
         *       }
         *     }
         */
        ResultSelectionRequest: {
            /** @enum {string} */
            kind: "node" | "element";
            ids?: components["schemas"]["EntityIds"];
            box?: components["schemas"]["Box"];
            /** @description Elements of these materials, or their nodes. */
            materials?: number[];
            /** @description Entities whose value lies from `min` to `max`. Values are averaged at nodes or over elements. */
            threshold?: {
                /** @description A result with one component, such as `stress_von_mises`. */
                field: string;
                /** @description By default, as for fields. */
                set?: number;
                /**
                 * @description By default, any surface may meet it.
                 * @enum {string}
                 */
                shellLayer?: "top" | "bottom" | "mid";
                min?: number;
                max?: number;
            };
        };
        ParameterValue: components["schemas"]["Scalar"] | components["schemas"]["NumericArray"] | components["schemas"]["TextArray"];
        Extents: number[];
        /** @description Column-major, so the first index runs fastest. Only a table has the last three properties. */
        NumericArray: {
            /** @enum {string} */
            type: "array" | "table";
            extents: components["schemas"]["Extents"];
            values: components["schemas"]["Numbers"];
            /** @description The index values of each dimension. */
            axes?: components["schemas"]["Numbers"][];
            /** @description That of each dimension, such as TIME. */
            variables?: string[];
            coordinateSystem?: number;
        };
        /** @description In a `string` array the first extent is the length of each entry. */
        TextArray: {
            /** @enum {string} */
            type: "char" | "string";
            extents: components["schemas"]["Extents"];
            values: string[];
        };
        /**
         * @example {
         *       "name": "LENGTH",
         *       "value": 1000
         *     }
         */
        Parameter: {
            name: string;
            value: components["schemas"]["ParameterValue"];
        };
        /**
         * @example {
         *       "value": {
         *         "type": "array",
         *         "extents": [
         *           3
         *         ],
         *         "values": [
         *           0,
         *           0.5,
         *           1
         *         ]
         *       }
         *     }
         */
        ParameterRequest: {
            value: components["schemas"]["ParameterValue"];
        };
        QueryAnswer: {
            value: components["schemas"]["Scalar"];
        };
        Mesh: {
            unit: string;
            selections?: {
                [key: string]: {
                    location?: string;
                    ids: components["schemas"]["Integers"];
                };
            };
            nodes: {
                ids: components["schemas"]["Integers"];
                /** @description x, y, z for each node. */
                coordinates: components["schemas"]["Numbers"];
            };
            elements: {
                ids: components["schemas"]["Integers"];
                /** @description DPF's element type codes. */
                kinds: components["schemas"]["Integers"];
                /** @description Element i has `connectivity[offsets[i]]` up to `connectivity[offsets[i + 1]]`. */
                offsets: components["schemas"]["Integers"];
                /** @description Indices into the nodes, from 0; -1 for a dropped midside node. */
                connectivity: components["schemas"]["Integers"];
                /** @description One integer an element under each name, such as `mat` or `apdl_element_type`. */
                properties: {
                    [key: string]: components["schemas"]["Integers"];
                };
            };
        };
        /** @description A vertex is a node as one face, line or point uses it, so values may jump between elements. */
        Skin: {
            unit: string;
            origin: components["schemas"]["Point"];
            /** @description The least x, y and z, then the greatest. */
            bounds: number[];
            isCyclic: boolean;
            /** @description x, y and z of each vertex, measured from `origin`. */
            positions: components["schemas"]["Numbers"];
            /** @description The node id of each vertex. */
            nodes: components["schemas"]["Integers"];
            /** @description The element id of each vertex; 0 for a marked one. */
            elements: components["schemas"]["Integers"];
            /** @description Three vertex indices each, from 0. */
            triangles: components["schemas"]["Integers"];
            /** @description Beams and links, two vertices a segment. */
            lines: components["schemas"]["Integers"];
            /** @description Elements of one node. */
            points: components["schemas"]["Integers"];
            /** @description The edges of the faces, two vertices a segment. */
            edges: components["schemas"]["Integers"];
            /** @description The edges on borders and creases. */
            outline: components["schemas"]["Integers"];
            /** @description A vertex for each node of a selection of nodes. */
            marked: components["schemas"]["Integers"];
        };
        SkinValues: {
            set: number;
            /** @description In degrees. A complex set is taken at 0 by default. */
            phase?: number;
            /** @enum {string} */
            location?: "Nodal" | "Elemental";
            unit?: string;
            /** @description Only if the values depend on it. */
            shellLayer?: string;
            /** @description Whether some values are a beam's, in its own axes. */
            hasBeams?: boolean;
            /** @description One for each vertex. */
            values?: components["schemas"]["Numbers"];
            minimum?: components["schemas"]["Extreme"];
            maximum?: components["schemas"]["Extreme"];
            /** @description Three for each vertex. */
            displacements?: components["schemas"]["Numbers"];
            largestDisplacement?: number;
            /** @description Three for each vertex. */
            vectors?: components["schemas"]["Numbers"];
        };
        /** @description It may lie inside the model. */
        Extreme: {
            value: number;
            /** @description Of the node or the element. */
            id: number;
            position: components["schemas"]["Point"];
            displacement: components["schemas"]["Point"];
        };
        /** @description Laid out as a skin and its values are. */
        Cut: {
            origin: components["schemas"]["Point"];
            positions: components["schemas"]["Numbers"];
            elements: components["schemas"]["Integers"];
            triangles: components["schemas"]["Integers"];
            lines: components["schemas"]["Integers"];
            values?: components["schemas"]["Numbers"];
            displacements?: components["schemas"]["Numbers"];
        };
        Loads: {
            groups: components["schemas"]["LoadGroup"][];
        };
        /** @description The places that have one kind of constraint or load. */
        LoadGroup: {
            /** @enum {string} */
            kind: "constraint" | "force" | "surface" | "body" | "inertia";
            /**
             * @example UX
             * @example FY
             * @example PRES
             */
            label: string;
            isRotation: boolean;
            unit: string;
            /** @description The least and the greatest value; empty if tables give all. */
            range: components["schemas"]["Numbers"];
            tables: string[];
            /** @description A node at or beside each place; 0 for inertia. */
            nodes: components["schemas"]["Integers"];
            /** @description x, y and z of each place. */
            positions: components["schemas"]["Numbers"];
            /** @description The unit vector along which each acts, in global axes. */
            directions?: components["schemas"]["Numbers"];
        };
        /** @enum {string} */
        JobStatus: "queued" | "running" | "succeeded" | "failed" | "cancelled";
        Progress: {
            /** @example factoring */
            phase: string;
            /** @description The part of this phase that is done, from 0 to 1. */
            fraction?: number;
            step?: number;
            substep?: number;
            time?: number;
            iteration?: number;
            residual?: number;
        };
        JobSummary: {
            id: string;
            modelId: string;
            /** @enum {string} */
            kind: "commands" | "solve";
            status: components["schemas"]["JobStatus"];
            progress?: components["schemas"]["Progress"];
            /** @description The ids of the results of its solves, also of those that finished before a failure. */
            results: string[];
            error?: components["schemas"]["Error"];
            createdAt: components["schemas"]["Time"];
            startedAt?: components["schemas"]["Time"];
            endedAt?: components["schemas"]["Time"];
        };
        Job: components["schemas"]["JobSummary"] & {
            output: string;
            warnings: string[];
            /** @description The scalars that the job set, by upper-case name. */
            parameters: {
                [key: string]: components["schemas"]["Scalar"];
            };
            /** @description The files of the working folder that it wrote. */
            files: string[];
            /** @description The outputs of a solve's snippets, in the order they ran. */
            snippets?: components["schemas"]["SnippetOutcome"][];
        };
        JobEvent: {
            /** @enum {string} */
            type: "status";
            status: components["schemas"]["JobStatus"];
        } | {
            /** @enum {string} */
            type: "progress";
            progress: components["schemas"]["Progress"];
        } | {
            /** @enum {string} */
            type: "output" | "warning";
            text: string;
        } | {
            /** @enum {string} */
            type: "end";
            job: components["schemas"]["Job"];
        };
        /** @description By name. Case does not matter to the model, and answers keep your spelling. */
        StudyValues: {
            [key: string]: number | string;
        };
        /** @description The values of one parameter, or `count` evenly spaced ones with both ends. */
        StudyAxis: (number | string)[] | {
            from: number;
            to: number;
            count: number;
        };
        StudyOutput: string | {
            name: components["schemas"]["Name"];
            /**
             * @description The fields of a *GET from Entity on.
             * @example NODE,0,COUNT
             */
            get: string;
        } | components["schemas"]["StudyResultOutput"];
        /** @description One number from the last result of the row. The options are those for reading a field. */
        StudyResultOutput: {
            name: components["schemas"]["Name"];
            /** @example stress_von_mises */
            result: string;
            /**
             * @description Over all values. The `max` of a vector is its greatest length.
             * @enum {string}
             */
            reduce: "max" | "min" | "maxAbs" | "sum" | "mean";
            sets?: string;
            /** @enum {string} */
            location?: "Nodal" | "Elemental" | "ElementalNodal";
            selection?: string;
            nodes?: components["schemas"]["EntityId"][];
            /** @enum {string} */
            shellLayer?: "top" | "bottom" | "mid" | "top_bottom" | "top_bottom_mid";
            beams?: boolean;
            /** @enum {string} */
            complex?: "real" | "imaginary" | "amplitude" | "phase";
            unit?: string;
        };
        /**
         * @description Give the table as one of `rows`, `grid`, `csv` and `csvFile`. Each row starts from `modelId`, `definition` or nothing, and runs `input` or `file`. docs/studies.md explains it.
         * @example {
         *       "input": "WIDTH=1\nAREA=WIDTH**2",
         *       "grid": {
         *         "width": [
         *           1,
         *           2,
         *           3
         *         ]
         *       },
         *       "outputs": [
         *         "area"
         *       ]
         *     }
         */
        StudyRequest: {
            /** @description A label of the host's own. */
            name?: string;
            /** @description A model, of which each row gets a copy. */
            modelId?: string;
            definition?: components["schemas"]["ModelDefinition"];
            /** @description For a parameter, the JSON pointers to the values of `definition` that it replaces. */
            targets?: {
                [key: string]: string[];
            };
            /** @description Lines of APDL. */
            input?: string;
            /** @description The id of an uploaded deck. */
            file?: string;
            /** @description Ids of uploads that are only put in each row's working folder. */
            attachments?: string[];
            snippets?: components["schemas"]["Snippet"][];
            allowIgnore?: components["schemas"]["AllowIgnore"];
            /** @description Whether a parameter that a row never uses is a warning, and no error. */
            allowUnused?: boolean;
            rows?: components["schemas"]["StudyValues"][];
            /** @description Every combination is a row. The last parameter runs fastest. */
            grid?: {
                [key: string]: components["schemas"]["StudyAxis"];
            };
            /** @description A header of names, and a line for each row. */
            csv?: string;
            /** @description The id of an uploaded CSV file, in any encoding that spreadsheets save. */
            csvFile?: string;
            /** @description Columns that only name or describe rows. The model is not given them. */
            labels?: string[];
            outputs: components["schemas"]["StudyOutput"][];
        };
        /** @description How many rows have each status. */
        StudyCounts: {
            queued: number;
            running: number;
            succeeded: number;
            failed: number;
            cancelled: number;
        };
        /** @description Once it has ended, it is `cancelled` if a row is, or else `failed` if a row has. */
        Study: {
            id: string;
            name?: string;
            status: components["schemas"]["JobStatus"];
            /** @description The parameters and labels of its table. */
            columns: string[];
            outputs: string[];
            rowCount: number;
            counts: components["schemas"]["StudyCounts"];
            createdAt: components["schemas"]["Time"];
        };
        StudyRow: {
            /** @description Its place in the table, from 1. */
            row: number;
            status: components["schemas"]["JobStatus"];
            values: components["schemas"]["StudyValues"];
            outputs?: {
                [key: string]: components["schemas"]["Scalar"];
            };
            progress?: components["schemas"]["Progress"];
            error?: components["schemas"]["Error"];
            /** @description The end of what a failed row printed. */
            output?: string;
            /** @description The first 20. */
            warnings: string[];
            /** @description How often it was started. */
            attempts: number;
            startedAt?: components["schemas"]["Time"];
            endedAt?: components["schemas"]["Time"];
        };
        StudyTable: {
            study: components["schemas"]["Study"];
            rows: components["schemas"]["StudyRow"][];
        };
        StudyEvent: {
            /** @enum {string} */
            type: "progress" | "end";
            study: components["schemas"]["Study"];
        };
        ResultRequest: {
            /** @description A label of the host's own. */
            name?: string;
            /** @description The id of an uploaded .rst or .rth file, or those of the parts of a distributed result. */
            files: string[];
        };
        ResultSet: {
            id: number;
            /** @description Time, frequency in Hz, or load factor. */
            time: number | null;
            step: number;
            substep: number;
            complex: boolean;
            harmonicIndex?: number;
            rpm?: number;
            title?: string;
            /** @description Of a mode that Gusset found, for UX to ROTZ about the origin. */
            participation?: number[];
            /** @description Likewise. */
            effectiveMass?: number[];
            /** @description The real part of a damped mode's eigenvalue, in Hz. */
            decay?: number;
        };
        Result: {
            id: string;
            name?: string;
            /** @description The model that was solved. It may have been deleted since. */
            modelId?: string;
            jobId?: string;
            /** @example static */
            analysis: string;
            title: string;
            /** @description The program that wrote it. */
            producer: string;
            unitSystem?: string;
            nodeCount: number;
            elementCount: number;
            sets: components["schemas"]["ResultSet"][];
            /** @description What can be read. Components and invariants of these can be read too. */
            fields: {
                name: string;
                location: string;
                componentCount: number;
                unit: string;
            }[];
            selections: components["schemas"]["SelectionSummary"][];
            createdAt: components["schemas"]["Time"];
        };
        LabelSpace: {
            [key: string]: number;
        };
        /**
         * @example {
         *       "labels": [
         *         "time"
         *       ],
         *       "fields": [
         *         {
         *           "labelSpace": {
         *             "time": 1
         *           },
         *           "location": "Nodal",
         *           "unit": "m",
         *           "componentCount": 3,
         *           "ids": [
         *             7
         *           ],
         *           "data": [
         *             0,
         *             0,
         *             -0.002
         *           ]
         *         }
         *       ]
         *     }
         */
        FieldsContainer: {
            labels: string[];
            fields: {
                labelSpace: components["schemas"]["LabelSpace"];
                name?: string;
                location: string;
                unit: string;
                componentCount: number;
                ids: components["schemas"]["Integers"];
                data: components["schemas"]["Numbers"];
                /** @description Where entities differ in size, entity i is `data[offsets[i]]` up to `data[offsets[i + 1]]`. */
                offsets?: components["schemas"]["Integers"];
                shellLayers?: string;
                /** @description Whether shears are engineering shears. */
                isStrain?: boolean;
            }[];
            /** @description The time or frequency of each value of the label `time`, which counts from 1. */
            timeFreqSupport?: {
                values: components["schemas"]["Numbers"];
                unit?: string;
                steps?: components["schemas"]["Integers"];
                substeps?: components["schemas"]["Integers"];
            };
        };
        OptionValue: boolean | number | string;
        Pin: {
            pin: number;
            name: string;
            types: string[];
            doc: string;
            optional: boolean;
            /** @description Its copies are `name1`, `name2` and so on. */
            repeats: boolean;
            aliases: string[];
            default?: components["schemas"]["OptionValue"];
            /** @description The only values that it takes. */
            values?: components["schemas"]["OptionValue"][];
            /** @description DPF has the pin and Gusset refuses it. This says what to do. */
            unsupported?: string;
        };
        Operator: {
            /** @example math.add */
            name: string;
            /** @description DPF's internal name. */
            internal: string;
            aliases: string[];
            summary: string;
            inputs: components["schemas"]["Pin"][];
            outputs: components["schemas"]["Pin"][];
            config: {
                name: string;
                default: components["schemas"]["OptionValue"];
                doc: string;
                values?: components["schemas"]["OptionValue"][];
            }[];
        };
        /**
         * @example {
         *       "type": "scoping",
         *       "value": {
         *         "location": "Nodal",
         *         "ids": [
         *           1,
         *           2
         *         ]
         *       }
         *     }
         */
        TaggedValue: {
            /** @description A pin type, such as `field` or `vector<double>`. */
            type: string;
            /** @description In the JSON form of that type. */
            value: unknown;
        };
        /** @description A number, text, true, false or a list of numbers or texts; a TaggedValue; or a reference to data on the service: `{result: ID}`, `{result: ID, selection: NAME}`, `{file: ID}` or `{kept: ID}`. */
        Argument: unknown;
        Arguments: {
            [key: string]: components["schemas"]["Argument"];
        };
        Config: {
            [key: string]: components["schemas"]["OptionValue"];
        };
        Link: {
            /** @description The id of an operator of the workflow. */
            from: string;
            /** @description One of its outputs; the first by default. */
            pin?: string | number;
        };
        /**
         * @example {
         *       "inputs": {
         *         "source": {}
         *       },
         *       "operators": {
         *         "u": {
         *           "operator": "result.displacement",
         *           "inputs": {
         *             "data_sources": {
         *               "input": "source"
         *             }
         *           }
         *         },
         *         "length": {
         *           "operator": "math.norm_fc",
         *           "inputs": {
         *             "fields_container": {
         *               "from": "u"
         *             }
         *           }
         *         }
         *       },
         *       "outputs": {
         *         "length": {
         *           "from": "length"
         *         }
         *       }
         *     }
         */
        Workflow: {
            /** @description Under ids of the author's choice, in any order. */
            operators: {
                [key: string]: {
                    operator: string;
                    /** @description By pin name or number: an Argument, a Link, or `{input: NAME}` for an exposed input. */
                    inputs?: {
                        [key: string]: unknown;
                    };
                    config?: components["schemas"]["Config"];
                };
            };
            inputs?: {
                [key: string]: {
                    doc?: string;
                    default?: components["schemas"]["Argument"];
                    /** @description Whether its pins stay unconnected when it is not given. */
                    optional?: boolean;
                };
            };
            outputs?: {
                [key: string]: components["schemas"]["Link"];
            };
        };
        StoredWorkflow: {
            name: string;
            workflow: components["schemas"]["Workflow"];
            updatedAt: components["schemas"]["Time"];
        };
        /** @description The outputs to keep on the service instead of sending them. */
        Keep: string[];
        /**
         * @example {
         *       "inputs": {
         *         "field": {
         *           "type": "field",
         *           "value": {
         *             "componentCount": 2,
         *             "data": [
         *               3,
         *               4
         *             ]
         *           }
         *         }
         *       }
         *     }
         */
        OperatorRunRequest: {
            /** @description By pin name or number. */
            inputs?: components["schemas"]["Arguments"];
            config?: components["schemas"]["Config"];
            /** @description The output pins wanted. By default, all that are not optional. */
            outputs?: string[];
            keep?: components["schemas"]["Keep"];
        };
        StoredWorkflowRunRequest: {
            arguments?: components["schemas"]["Arguments"];
            keep?: components["schemas"]["Keep"];
        };
        WorkflowRunRequest: {
            workflow: components["schemas"]["Workflow"];
            arguments?: components["schemas"]["Arguments"];
            keep?: components["schemas"]["Keep"];
        };
        KeptValue: {
            id: string;
            type: string;
            /** @description In bytes. */
            size: number;
            createdAt: components["schemas"]["Time"];
        };
        Run: {
            outputs: {
                [key: string]: components["schemas"]["TaggedValue"];
            };
            kept: {
                [key: string]: components["schemas"]["KeptValue"];
            };
            /** @description What its operators wrote, stored as uploads are. */
            files: components["schemas"]["File"][];
        };
        /** @description Absent on the last page. */
        NextCursor: string;
        FilePage: {
            items: components["schemas"]["File"][];
            nextCursor?: components["schemas"]["NextCursor"];
        };
        WorkingFilePage: {
            items: components["schemas"]["WorkingFile"][];
            nextCursor?: components["schemas"]["NextCursor"];
        };
        ModelPage: {
            items: components["schemas"]["Model"][];
            nextCursor?: components["schemas"]["NextCursor"];
        };
        ChangePage: {
            items: components["schemas"]["Change"][];
            nextCursor?: components["schemas"]["NextCursor"];
        };
        SelectionPage: {
            items: components["schemas"]["SelectionSummary"][];
            nextCursor?: components["schemas"]["NextCursor"];
        };
        ParameterPage: {
            items: components["schemas"]["Parameter"][];
            nextCursor?: components["schemas"]["NextCursor"];
        };
        JobPage: {
            items: components["schemas"]["JobSummary"][];
            nextCursor?: components["schemas"]["NextCursor"];
        };
        StudyPage: {
            items: components["schemas"]["Study"][];
            nextCursor?: components["schemas"]["NextCursor"];
        };
        StudyRowPage: {
            items: components["schemas"]["StudyRow"][];
            nextCursor?: components["schemas"]["NextCursor"];
        };
        ResultPage: {
            items: components["schemas"]["Result"][];
            nextCursor?: components["schemas"]["NextCursor"];
        };
        OperatorPage: {
            items: components["schemas"]["Operator"][];
            nextCursor?: components["schemas"]["NextCursor"];
        };
        StoredWorkflowPage: {
            items: components["schemas"]["StoredWorkflow"][];
            nextCursor?: components["schemas"]["NextCursor"];
        };
        KeptValuePage: {
            items: components["schemas"]["KeptValue"][];
            nextCursor?: components["schemas"]["NextCursor"];
        };
    };
    responses: {
        /** @description What went wrong, and what to do about it. */
        Problem: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/problem+json": components["schemas"]["Problem"];
            };
        };
        /** @description It is gone. */
        Deleted: {
            headers: {
                [name: string]: unknown;
            };
            content?: never;
        };
        /** @description The skin. */
        Skin: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["Skin"];
                "application/vnd.gusset.bundle": string;
            };
        };
        /** @description The values. */
        SkinValues: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["SkinValues"];
                "application/vnd.gusset.bundle": string;
            };
        };
        /** @description The cut. */
        Cut: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["Cut"];
                "application/vnd.gusset.bundle": string;
            };
        };
        /** @description The constraints and loads. */
        Loads: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["Loads"];
                "application/vnd.gusset.bundle": string;
            };
        };
        /** @description It is stored. */
        Stored: {
            headers: {
                [name: string]: unknown;
            };
            content?: never;
        };
        /** @description The file's bytes. */
        Bytes: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/octet-stream": string;
            };
        };
        /** @description One page, with its pictures in it. */
        Report: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "text/html": string;
            };
        };
        /** @description The job has ended. Its `status` says how. */
        EndedJob: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["Job"];
            };
        };
        /** @description The job is stored, and is queued or running. */
        AcceptedJob: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["Job"];
            };
        };
        /** @description The mesh. */
        Mesh: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["Mesh"];
                "application/vnd.apache.arrow.stream": string;
                "text/csv": string;
                "application/vnd.gusset.bundle": string;
            };
        };
    };
    parameters: {
        Id: string;
        Name: string;
        /** @description The `nextCursor` of the page before. */
        Cursor: string;
        /** @description The most items that a page may have. */
        Limit: number;
        /** @description Only those of this model. */
        ModelFilter: string;
        /** @description Which come first; the oldest by default. */
        Order: "oldest" | "newest";
        /** @description The numbers a, b, c and d of a x + b y + c z = d, in the undeformed model. */
        Plane: number[];
        /** @description A scalar by its DPF name, such as `stress_von_mises`. */
        ShownField: string;
        /** @description By default the last set, or the first mode. */
        ShownSet: number;
        /** @description A named selection, in any case. */
        ShownSelection: string;
        /** @description The surface of shells. */
        ShownLayer: "top" | "bottom" | "mid";
        /** @description A ply of a laminate, or a point of a beam's section. */
        ShownPly: number;
        /** @description How a cyclically symmetric result is read; `sector` by default. */
        ShownCyclic: "ignore" | "sector" | "expand" | "merge";
        /** @description In degrees, the phase at which a complex set or an expanded cyclic mode is taken. */
        ShownPhase: number;
        /** @description The table that Arrow and CSV give. */
        MeshTable: "nodes" | "elements";
        /** @description A set id or `last`. A history takes several with commas between them, or `all`. */
        DrawnSets: string;
        /** @description One time or frequency, interpolated between sets. */
        DrawnTimes: number;
        /** @description A named selection, in any case. */
        DrawnSelection: string;
        /** @description By default, both faces of shells count. */
        DrawnShellLayer: components["schemas"]["DrawnLayer"];
        /** @description A ply of a laminate, or a point of a beam's section. */
        DrawnPly: number;
        /** @description Either `global` (the default), `solution`, or a number as on RSYS. */
        DrawnAxes: string;
        /** @description What to take of a complex set. */
        DrawnComplex: "real" | "imaginary" | "amplitude" | "phase";
        /** @description In degrees, the phase at which a complex set or an expanded cyclic mode is taken. */
        DrawnPhase: number;
        /** @description How a cyclically symmetric result is read; `sector` by default. */
        DrawnCyclic: "ignore" | "sector" | "expand" | "merge";
        /** @description The sequence number of `smisc`, `nmisc` or `state_variable`. */
        DrawnItem: number;
        /** @description The unit to convert to. */
        DrawnUnit: string;
        /** @description The low end of the range. By default, it fits the values. */
        DrawnMin: number;
        /** @description The high end of the range. */
        DrawnMax: number;
        /** @description In pixels. */
        DrawnWidth: number;
        /** @description In pixels. */
        DrawnHeight: number;
        /** @description By default, the result's own. */
        DrawnTitle: string;
        /** @description Where the viewer stands. By default `oblique`, or along z for a model in the x-y plane. */
        DrawnView: components["schemas"]["View"];
        /** @description The axis that stands upright; `y` by default. */
        DrawnUp: components["schemas"]["UpAxis"];
        /** @description For 24 hours, the same request with the same key gives what the first one made. */
        IdempotencyKey: string;
        /** @description With `wait=S`, the answer waits up to S seconds for the job or study to end. */
        Prefer: string;
    };
    requestBodies: {
        /** @description The file's bytes, under any media type but a multipart form. */
        Bytes: {
            content: {
                "*/*": string;
            };
        };
    };
    headers: never;
    pathItems: never;
}
export type $defs = Record<string, never>;
export interface operations {
    getHealth: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description It is up. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Health"];
                };
            };
            "4XX": components["responses"]["Problem"];
            "5XX": components["responses"]["Problem"];
        };
    };
    getMetrics: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Requests, tasks, jobs and the process. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "text/plain": string;
                };
            };
            "4XX": components["responses"]["Problem"];
            "5XX": components["responses"]["Problem"];
        };
    };
    listFiles: {
        parameters: {
            query?: {
                /** @description The `nextCursor` of the page before. */
                cursor?: components["parameters"]["Cursor"];
                /** @description The most items that a page may have. */
                limit?: components["parameters"]["Limit"];
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description A page of uploads. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["FilePage"];
                };
            };
            "4XX": components["responses"]["Problem"];
            "5XX": components["responses"]["Problem"];
        };
    };
    uploadFile: {
        parameters: {
            query: {
                /** @description The file's name, with no folder. */
                name: components["schemas"]["FileName"];
            };
            header?: {
                /** @description For 24 hours, the same request with the same key gives what the first one made. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: components["requestBodies"]["Bytes"];
        responses: {
            /** @description The stored file. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["File"];
                };
            };
            "4XX": components["responses"]["Problem"];
            "5XX": components["responses"]["Problem"];
        };
    };
    getFile: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: components["parameters"]["Id"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The file. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["File"];
                };
            };
            "4XX": components["responses"]["Problem"];
            "5XX": components["responses"]["Problem"];
        };
    };
    deleteFile: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: components["parameters"]["Id"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            204: components["responses"]["Deleted"];
            "4XX": components["responses"]["Problem"];
            "5XX": components["responses"]["Problem"];
        };
    };
    downloadFile: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: components["parameters"]["Id"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: components["responses"]["Bytes"];
            "4XX": components["responses"]["Problem"];
            "5XX": components["responses"]["Problem"];
        };
    };
    listModels: {
        parameters: {
            query?: {
                /** @description The `nextCursor` of the page before. */
                cursor?: components["parameters"]["Cursor"];
                /** @description The most items that a page may have. */
                limit?: components["parameters"]["Limit"];
                /** @description Which come first; the oldest by default. */
                order?: components["parameters"]["Order"];
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description A page of models. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ModelPage"];
                };
            };
            "4XX": components["responses"]["Problem"];
            "5XX": components["responses"]["Problem"];
        };
    };
    createModel: {
        parameters: {
            query?: never;
            header?: {
                /** @description For 24 hours, the same request with the same key gives what the first one made. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["ModelRequest"];
            };
        };
        responses: {
            /** @description The new model. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Model"];
                };
            };
            "4XX": components["responses"]["Problem"];
            "5XX": components["responses"]["Problem"];
        };
    };
    getModel: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: components["parameters"]["Id"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The model. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Model"];
                };
            };
            "4XX": components["responses"]["Problem"];
            "5XX": components["responses"]["Problem"];
        };
    };
    deleteModel: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: components["parameters"]["Id"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            204: components["responses"]["Deleted"];
            "4XX": components["responses"]["Problem"];
            "5XX": components["responses"]["Problem"];
        };
    };
    runCommands: {
        parameters: {
            query?: never;
            header?: {
                /** @description With `wait=S`, the answer waits up to S seconds for the job or study to end. */
                Prefer?: components["parameters"]["Prefer"];
                /** @description For 24 hours, the same request with the same key gives what the first one made. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
            };
            path: {
                id: components["parameters"]["Id"];
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["CommandsRequest"];
            };
        };
        responses: {
            200: components["responses"]["EndedJob"];
            202: components["responses"]["AcceptedJob"];
            "4XX": components["responses"]["Problem"];
            "5XX": components["responses"]["Problem"];
        };
    };
    solveModel: {
        parameters: {
            query?: never;
            header?: {
                /** @description With `wait=S`, the answer waits up to S seconds for the job or study to end. */
                Prefer?: components["parameters"]["Prefer"];
                /** @description For 24 hours, the same request with the same key gives what the first one made. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
            };
            path: {
                id: components["parameters"]["Id"];
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                "application/json": components["schemas"]["SolveRequest"];
            };
        };
        responses: {
            200: components["responses"]["EndedJob"];
            202: components["responses"]["AcceptedJob"];
            "4XX": components["responses"]["Problem"];
            "5XX": components["responses"]["Problem"];
        };
    };
    getModelMesh: {
        parameters: {
            query?: {
                /** @description The table that Arrow and CSV give. */
                table?: components["parameters"]["MeshTable"];
            };
            header?: never;
            path: {
                id: components["parameters"]["Id"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: components["responses"]["Mesh"];
            "4XX": components["responses"]["Problem"];
            "5XX": components["responses"]["Problem"];
        };
    };
    getModelSkin: {
        parameters: {
            query?: {
                /** @description A named selection, in any case. */
                selection?: components["parameters"]["ShownSelection"];
            };
            header?: never;
            path: {
                id: components["parameters"]["Id"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: components["responses"]["Skin"];
            "4XX": components["responses"]["Problem"];
            "5XX": components["responses"]["Problem"];
        };
    };
    getModelSection: {
        parameters: {
            query: {
                /** @description The numbers a, b, c and d of a x + b y + c z = d, in the undeformed model. */
                plane: components["parameters"]["Plane"];
                /** @description A named selection, in any case. */
                selection?: components["parameters"]["ShownSelection"];
            };
            header?: never;
            path: {
                id: components["parameters"]["Id"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: components["responses"]["Cut"];
            "4XX": components["responses"]["Problem"];
            "5XX": components["responses"]["Problem"];
        };
    };
    getModelLoads: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: components["parameters"]["Id"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: components["responses"]["Loads"];
            "4XX": components["responses"]["Problem"];
            "5XX": components["responses"]["Problem"];
        };
    };
    getModelGeometry: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: components["parameters"]["Id"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The solids and faces, by rising id. They are APDL's volumes and areas. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Geometry"];
                };
            };
            "4XX": components["responses"]["Problem"];
            "5XX": components["responses"]["Problem"];
        };
    };
    listModelSelections: {
        parameters: {
            query?: {
                /** @description The `nextCursor` of the page before. */
                cursor?: components["parameters"]["Cursor"];
                /** @description The most items that a page may have. */
                limit?: components["parameters"]["Limit"];
            };
            header?: never;
            path: {
                id: components["parameters"]["Id"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description A page of selections, by name. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["SelectionPage"];
                };
            };
            "4XX": components["responses"]["Problem"];
            "5XX": components["responses"]["Problem"];
        };
    };
    getModelSelection: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: components["parameters"]["Id"];
                name: components["parameters"]["Name"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The selection. As plain text it is a CMBLOCK. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Selection"];
                    "text/plain": string;
                    "application/vnd.gusset.bundle": string;
                };
            };
            "4XX": components["responses"]["Problem"];
            "5XX": components["responses"]["Problem"];
        };
    };
    putModelSelection: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: components["parameters"]["Id"];
                name: components["parameters"]["Name"];
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["ModelSelectionRequest"];
            };
        };
        responses: {
            /** @description The selection. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["SelectionSummary"];
                };
            };
            "4XX": components["responses"]["Problem"];
            "5XX": components["responses"]["Problem"];
        };
    };
    deleteModelSelection: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: components["parameters"]["Id"];
                name: components["parameters"]["Name"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            204: components["responses"]["Deleted"];
            "4XX": components["responses"]["Problem"];
            "5XX": components["responses"]["Problem"];
        };
    };
    listModelParameters: {
        parameters: {
            query?: {
                /** @description The `nextCursor` of the page before. */
                cursor?: components["parameters"]["Cursor"];
                /** @description The most items that a page may have. */
                limit?: components["parameters"]["Limit"];
            };
            header?: never;
            path: {
                id: components["parameters"]["Id"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description A page of parameters, by name. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ParameterPage"];
                };
            };
            "4XX": components["responses"]["Problem"];
            "5XX": components["responses"]["Problem"];
        };
    };
    getModelParameter: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: components["parameters"]["Id"];
                name: components["parameters"]["Name"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The parameter. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Parameter"];
                    "application/vnd.gusset.bundle": string;
                };
            };
            "4XX": components["responses"]["Problem"];
            "5XX": components["responses"]["Problem"];
        };
    };
    putModelParameter: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: components["parameters"]["Id"];
                name: components["parameters"]["Name"];
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["ParameterRequest"];
            };
        };
        responses: {
            204: components["responses"]["Stored"];
            "4XX": components["responses"]["Problem"];
            "5XX": components["responses"]["Problem"];
        };
    };
    deleteModelParameter: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: components["parameters"]["Id"];
                name: components["parameters"]["Name"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            204: components["responses"]["Deleted"];
            "4XX": components["responses"]["Problem"];
            "5XX": components["responses"]["Problem"];
        };
    };
    queryModel: {
        parameters: {
            query: {
                /** @description The kind of entity. */
                entity: string;
                /** @description The entity's number or name. */
                entnum?: string;
                /** @description The item. */
                item1?: string;
                /** @description The item's number or label. */
                it1num?: string;
                /** @description A second item. */
                item2?: string;
                /** @description The second item's number or label. */
                it2num?: string;
            };
            header?: never;
            path: {
                id: components["parameters"]["Id"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The answer. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["QueryAnswer"];
                };
            };
            "4XX": components["responses"]["Problem"];
            "5XX": components["responses"]["Problem"];
        };
    };
    listModelFiles: {
        parameters: {
            query?: {
                /** @description The `nextCursor` of the page before. */
                cursor?: components["parameters"]["Cursor"];
                /** @description The most items that a page may have. */
                limit?: components["parameters"]["Limit"];
            };
            header?: never;
            path: {
                id: components["parameters"]["Id"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description A page of files, by name. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["WorkingFilePage"];
                };
            };
            "4XX": components["responses"]["Problem"];
            "5XX": components["responses"]["Problem"];
        };
    };
    downloadModelFile: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: components["parameters"]["Id"];
                name: components["parameters"]["Name"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: components["responses"]["Bytes"];
            "4XX": components["responses"]["Problem"];
            "5XX": components["responses"]["Problem"];
        };
    };
    uploadModelFile: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: components["parameters"]["Id"];
                name: components["parameters"]["Name"];
            };
            cookie?: never;
        };
        requestBody?: components["requestBodies"]["Bytes"];
        responses: {
            /** @description The file. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["WorkingFile"];
                };
            };
            "4XX": components["responses"]["Problem"];
            "5XX": components["responses"]["Problem"];
        };
    };
    deleteModelFile: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: components["parameters"]["Id"];
                name: components["parameters"]["Name"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            204: components["responses"]["Deleted"];
            "4XX": components["responses"]["Problem"];
            "5XX": components["responses"]["Problem"];
        };
    };
    getModelLog: {
        parameters: {
            query?: {
                /** @description The `nextCursor` of the page before. */
                cursor?: components["parameters"]["Cursor"];
                /** @description The most items that a page may have. */
                limit?: components["parameters"]["Limit"];
            };
            header?: never;
            path: {
                id: components["parameters"]["Id"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description A page of changes, oldest first; or, as text, all of them as one APDL deck. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ChangePage"];
                    "text/plain": string;
                };
            };
            "4XX": components["responses"]["Problem"];
            "5XX": components["responses"]["Problem"];
        };
    };
    listJobs: {
        parameters: {
            query?: {
                /** @description The `nextCursor` of the page before. */
                cursor?: components["parameters"]["Cursor"];
                /** @description The most items that a page may have. */
                limit?: components["parameters"]["Limit"];
                /** @description Which come first; the oldest by default. */
                order?: components["parameters"]["Order"];
                /** @description Only those of this model. */
                modelId?: components["parameters"]["ModelFilter"];
                /** @description Only jobs with this status. */
                status?: components["schemas"]["JobStatus"];
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description A page of jobs, without their output. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["JobPage"];
                };
            };
            "4XX": components["responses"]["Problem"];
            "5XX": components["responses"]["Problem"];
        };
    };
    getJob: {
        parameters: {
            query?: never;
            header?: {
                /** @description With `wait=S`, the answer waits up to S seconds for the job or study to end. */
                Prefer?: components["parameters"]["Prefer"];
            };
            path: {
                id: components["parameters"]["Id"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The job. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Job"];
                };
            };
            "4XX": components["responses"]["Problem"];
            "5XX": components["responses"]["Problem"];
        };
    };
    deleteJob: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: components["parameters"]["Id"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            204: components["responses"]["Deleted"];
            "4XX": components["responses"]["Problem"];
            "5XX": components["responses"]["Problem"];
        };
    };
    cancelJob: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: components["parameters"]["Id"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The job, once it has ended. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Job"];
                };
            };
            "4XX": components["responses"]["Problem"];
            "5XX": components["responses"]["Problem"];
        };
    };
    followJob: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: components["parameters"]["Id"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The stream, which closes after `end`. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "text/event-stream": string;
                };
            };
            "4XX": components["responses"]["Problem"];
            "5XX": components["responses"]["Problem"];
        };
    };
    listStudies: {
        parameters: {
            query?: {
                /** @description The `nextCursor` of the page before. */
                cursor?: components["parameters"]["Cursor"];
                /** @description The most items that a page may have. */
                limit?: components["parameters"]["Limit"];
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description A page of studies. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["StudyPage"];
                };
            };
            "4XX": components["responses"]["Problem"];
            "5XX": components["responses"]["Problem"];
        };
    };
    createStudy: {
        parameters: {
            query?: never;
            header?: {
                /** @description For 24 hours, the same request with the same key gives what the first one made. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
                /** @description With `wait=S`, the answer waits up to S seconds for the job or study to end. */
                Prefer?: components["parameters"]["Prefer"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["StudyRequest"];
            };
        };
        responses: {
            /** @description The study has ended. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Study"];
                };
            };
            /** @description The study is stored, and is queued or running. */
            202: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Study"];
                };
            };
            "4XX": components["responses"]["Problem"];
            "5XX": components["responses"]["Problem"];
        };
    };
    getStudy: {
        parameters: {
            query?: never;
            header?: {
                /** @description With `wait=S`, the answer waits up to S seconds for the job or study to end. */
                Prefer?: components["parameters"]["Prefer"];
            };
            path: {
                id: components["parameters"]["Id"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The study. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Study"];
                };
            };
            "4XX": components["responses"]["Problem"];
            "5XX": components["responses"]["Problem"];
        };
    };
    deleteStudy: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: components["parameters"]["Id"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            204: components["responses"]["Deleted"];
            "4XX": components["responses"]["Problem"];
            "5XX": components["responses"]["Problem"];
        };
    };
    cancelStudy: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: components["parameters"]["Id"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The study, once it has ended. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Study"];
                };
            };
            "4XX": components["responses"]["Problem"];
            "5XX": components["responses"]["Problem"];
        };
    };
    retryStudy: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: components["parameters"]["Id"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The study, with those rows queued. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Study"];
                };
            };
            "4XX": components["responses"]["Problem"];
            "5XX": components["responses"]["Problem"];
        };
    };
    followStudy: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: components["parameters"]["Id"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The stream, which closes after `end`. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "text/event-stream": string;
                };
            };
            "4XX": components["responses"]["Problem"];
            "5XX": components["responses"]["Problem"];
        };
    };
    listStudyRows: {
        parameters: {
            query?: {
                /** @description The `nextCursor` of the page before. */
                cursor?: components["parameters"]["Cursor"];
                /** @description The most items that a page may have. */
                limit?: components["parameters"]["Limit"];
                /** @description Only rows with this status. */
                status?: components["schemas"]["JobStatus"];
            };
            header?: never;
            path: {
                id: components["parameters"]["Id"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description A page of rows, in the order of the table. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["StudyRowPage"];
                };
            };
            "4XX": components["responses"]["Problem"];
            "5XX": components["responses"]["Problem"];
        };
    };
    getStudyTable: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: components["parameters"]["Id"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Every row as it now stands. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["StudyTable"];
                    "text/csv": string;
                };
            };
            "4XX": components["responses"]["Problem"];
            "5XX": components["responses"]["Problem"];
        };
    };
    listResults: {
        parameters: {
            query?: {
                /** @description The `nextCursor` of the page before. */
                cursor?: components["parameters"]["Cursor"];
                /** @description The most items that a page may have. */
                limit?: components["parameters"]["Limit"];
                /** @description Which come first; the oldest by default. */
                order?: components["parameters"]["Order"];
                /** @description Only those of this model. */
                modelId?: components["parameters"]["ModelFilter"];
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description A page of results. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ResultPage"];
                };
            };
            "4XX": components["responses"]["Problem"];
            "5XX": components["responses"]["Problem"];
        };
    };
    createResult: {
        parameters: {
            query?: never;
            header?: {
                /** @description For 24 hours, the same request with the same key gives what the first one made. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["ResultRequest"];
            };
        };
        responses: {
            /** @description The new result. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Result"];
                };
            };
            "4XX": components["responses"]["Problem"];
            "5XX": components["responses"]["Problem"];
        };
    };
    getResult: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: components["parameters"]["Id"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The result. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Result"];
                };
            };
            "4XX": components["responses"]["Problem"];
            "5XX": components["responses"]["Problem"];
        };
    };
    deleteResult: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: components["parameters"]["Id"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            204: components["responses"]["Deleted"];
            "4XX": components["responses"]["Problem"];
            "5XX": components["responses"]["Problem"];
        };
    };
    getResultMesh: {
        parameters: {
            query?: {
                /** @description The table that Arrow and CSV give. */
                table?: components["parameters"]["MeshTable"];
                /** @description As for fields, whose ids then fit this mesh. */
                cyclic?: "ignore" | "sector" | "expand" | "merge";
            };
            header?: never;
            path: {
                id: components["parameters"]["Id"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: components["responses"]["Mesh"];
            "4XX": components["responses"]["Problem"];
            "5XX": components["responses"]["Problem"];
        };
    };
    getResultField: {
        parameters: {
            query?: {
                /** @description Set ids with commas between them, `all` or `last`. */
                sets?: string;
                /** @description Times or frequencies, interpolated between sets. */
                times?: number[];
                /** @description Load steps, each with all of its sets. With `times`, the step in which to look for each. */
                steps?: components["schemas"]["EntityId"][];
                /** @description Where the values are wanted. By default, as the DPF operator gives them. */
                location?: "Nodal" | "Elemental" | "ElementalNodal";
                /** @description A named selection, in any case. */
                selection?: string;
                /** @description Node ids. */
                nodes?: components["schemas"]["EntityId"][];
                /** @description Element ids. */
                elements?: components["schemas"]["EntityId"][];
                /** @description The surfaces of shells. */
                shellLayer?: "top" | "bottom" | "mid" | "top_bottom" | "top_bottom_mid";
                /** @description A ply of a laminate, or a point of a beam's section. */
                ply?: number;
                /** @description Either `global` (the default), `solution` for the axes of the solve, or a number as on RSYS. */
                axes?: string;
                /** @description Whether line elements are read. False by default. */
                beams?: boolean;
                /** @description Whether averaging gives midside nodes the mean of their corners. True by default. */
                midsideNodes?: boolean;
                /** @description Whether there is one field for each `elshape`. True by default if values are averaged. */
                splitShells?: boolean;
                /** @description Whether invariants are taken before averaging, as after AVPRIN,1. */
                invariantsFirst?: boolean;
                /** @description Computes equivalent strain with this ratio. */
                poissonRatio?: number;
                /** @description The form of shear strains; engineering by default. */
                shear?: "engineering" | "tensor";
                /** @description What to give of a complex set. By default both parts, under the label `complex`. */
                complex?: "real" | "imaginary" | "amplitude" | "phase";
                /** @description In degrees, the phase at which a complex set or an expanded cyclic mode is taken. */
                phase?: number;
                /** @description How a cyclically symmetric result is read; `sector` by default. */
                cyclic?: "ignore" | "sector" | "expand" | "merge";
                /** @description The sectors to expand, from 0. */
                sectors?: number[];
                /** @description The sequence number of `smisc`, `nmisc` or `state_variable`. */
                item?: number;
                /** @description How many items to read from there on; 1 by default. */
                itemCount?: number;
                /** @description The part of element nodal forces; `static` by default. */
                forcePart?: "total" | "static" | "damping" | "inertia";
                /** @description The unit to convert to. By default, the result's own. */
                unit?: string;
            };
            header?: never;
            path: {
                id: components["parameters"]["Id"];
                name: components["parameters"]["Name"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description One field for each set, and for each part of a complex set. Arrow and CSV give one table. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["FieldsContainer"];
                    "application/vnd.apache.arrow.stream": string;
                    "text/csv": string;
                    "application/vnd.gusset.bundle": string;
                };
            };
            "4XX": components["responses"]["Problem"];
            "5XX": components["responses"]["Problem"];
        };
    };
    getResultSkin: {
        parameters: {
            query?: {
                /** @description A named selection, in any case. */
                selection?: components["parameters"]["ShownSelection"];
                /** @description How a cyclically symmetric result is read; `sector` by default. */
                cyclic?: components["parameters"]["ShownCyclic"];
            };
            header?: never;
            path: {
                id: components["parameters"]["Id"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: components["responses"]["Skin"];
            "4XX": components["responses"]["Problem"];
            "5XX": components["responses"]["Problem"];
        };
    };
    getSkinValues: {
        parameters: {
            query?: {
                /** @description A scalar by its DPF name, such as `stress_von_mises`. */
                field?: components["parameters"]["ShownField"];
                /** @description A vector by its DPF name, such as `heat_flux`. */
                vectors?: string;
                /** @description By default the last set, or the first mode. */
                set?: components["parameters"]["ShownSet"];
                /** @description A named selection, in any case. */
                selection?: components["parameters"]["ShownSelection"];
                /** @description The surface of shells. */
                shellLayer?: components["parameters"]["ShownLayer"];
                /** @description A ply of a laminate, or a point of a beam's section. */
                ply?: components["parameters"]["ShownPly"];
                /** @description How a cyclically symmetric result is read; `sector` by default. */
                cyclic?: components["parameters"]["ShownCyclic"];
                /** @description In degrees, the phase at which a complex set or an expanded cyclic mode is taken. */
                phase?: components["parameters"]["ShownPhase"];
            };
            header?: never;
            path: {
                id: components["parameters"]["Id"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: components["responses"]["SkinValues"];
            "4XX": components["responses"]["Problem"];
            "5XX": components["responses"]["Problem"];
        };
    };
    getResultSection: {
        parameters: {
            query: {
                /** @description The numbers a, b, c and d of a x + b y + c z = d, in the undeformed model. */
                plane: components["parameters"]["Plane"];
                /** @description A scalar by its DPF name, such as `stress_von_mises`. */
                field?: components["parameters"]["ShownField"];
                /** @description By default the last set, or the first mode. */
                set?: components["parameters"]["ShownSet"];
                /** @description A named selection, in any case. */
                selection?: components["parameters"]["ShownSelection"];
                /** @description The surface of shells. */
                shellLayer?: components["parameters"]["ShownLayer"];
                /** @description A ply of a laminate, or a point of a beam's section. */
                ply?: components["parameters"]["ShownPly"];
                /** @description How a cyclically symmetric result is read; `sector` by default. */
                cyclic?: components["parameters"]["ShownCyclic"];
                /** @description In degrees, the phase at which a complex set or an expanded cyclic mode is taken. */
                phase?: components["parameters"]["ShownPhase"];
            };
            header?: never;
            path: {
                id: components["parameters"]["Id"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: components["responses"]["Cut"];
            "4XX": components["responses"]["Problem"];
            "5XX": components["responses"]["Problem"];
        };
    };
    getIsosurfaces: {
        parameters: {
            query: {
                /** @description A scalar by its DPF name, such as `stress_von_mises`. */
                field: string;
                /** @description The values. */
                levels: number[];
                /** @description By default the last set, or the first mode. */
                set?: components["parameters"]["ShownSet"];
                /** @description A named selection, in any case. */
                selection?: components["parameters"]["ShownSelection"];
                /** @description The surface of shells. */
                shellLayer?: components["parameters"]["ShownLayer"];
                /** @description A ply of a laminate, or a point of a beam's section. */
                ply?: components["parameters"]["ShownPly"];
                /** @description How a cyclically symmetric result is read; `sector` by default. */
                cyclic?: components["parameters"]["ShownCyclic"];
                /** @description In degrees, the phase at which a complex set or an expanded cyclic mode is taken. */
                phase?: components["parameters"]["ShownPhase"];
            };
            header?: never;
            path: {
                id: components["parameters"]["Id"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: components["responses"]["Cut"];
            "4XX": components["responses"]["Problem"];
            "5XX": components["responses"]["Problem"];
        };
    };
    exportResult: {
        parameters: {
            query: {
                /** @description The kind of file. */
                format: "vtu" | "pvd" | "glb" | "csv" | "arrow";
                /** @description DPF names. By default the usual ones that the result has. `glb` takes one scalar. */
                fields?: string[];
                /** @description Set ids, `all` or `last`. By default the last set or the first mode, and all for `pvd`. */
                sets?: string;
                /** @description By default at nodes, but for what only elements have. */
                location?: "Nodal" | "Elemental";
                /** @description A named selection, in any case. */
                selection?: components["parameters"]["ShownSelection"];
                /** @description The surface of shells. */
                shellLayer?: components["parameters"]["ShownLayer"];
                /** @description A ply of a laminate, or a point of a beam's section. */
                ply?: components["parameters"]["ShownPly"];
                /** @description How a cyclically symmetric result is read; `sector` by default. */
                cyclic?: components["parameters"]["ShownCyclic"];
                /** @description In degrees, the phase at which a complex set or an expanded cyclic mode is taken. */
                phase?: components["parameters"]["ShownPhase"];
                /** @description The form of shear strains; engineering by default. */
                shear?: "engineering" | "tensor";
                /** @description For `glb`, the factor on displacements; 0 by default. */
                deformation?: number;
            };
            header?: never;
            path: {
                id: components["parameters"]["Id"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The file. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "model/vnd.vtu": string;
                    "application/zip": string;
                    "model/gltf-binary": string;
                    "application/vnd.apache.arrow.stream": string;
                    "text/csv": string;
                };
            };
            "4XX": components["responses"]["Problem"];
            "5XX": components["responses"]["Problem"];
        };
    };
    getResultImage: {
        parameters: {
            query?: {
                /** @description A set id or `last`. A history takes several with commas between them, or `all`. */
                sets?: components["parameters"]["DrawnSets"];
                /** @description One time or frequency, interpolated between sets. */
                times?: components["parameters"]["DrawnTimes"];
                /** @description A named selection, in any case. */
                selection?: components["parameters"]["DrawnSelection"];
                /** @description By default, both faces of shells count. */
                shellLayer?: components["parameters"]["DrawnShellLayer"];
                /** @description A ply of a laminate, or a point of a beam's section. */
                ply?: components["parameters"]["DrawnPly"];
                /** @description Either `global` (the default), `solution`, or a number as on RSYS. */
                axes?: components["parameters"]["DrawnAxes"];
                /** @description What to take of a complex set. */
                complex?: components["parameters"]["DrawnComplex"];
                /** @description In degrees, the phase at which a complex set or an expanded cyclic mode is taken. */
                phase?: components["parameters"]["DrawnPhase"];
                /** @description How a cyclically symmetric result is read; `sector` by default. */
                cyclic?: components["parameters"]["DrawnCyclic"];
                /** @description The sequence number of `smisc`, `nmisc` or `state_variable`. */
                item?: components["parameters"]["DrawnItem"];
                /** @description The unit to convert to. */
                unit?: components["parameters"]["DrawnUnit"];
                /** @description The low end of the range. By default, it fits the values. */
                min?: components["parameters"]["DrawnMin"];
                /** @description The high end of the range. */
                max?: components["parameters"]["DrawnMax"];
                /** @description In pixels. */
                width?: components["parameters"]["DrawnWidth"];
                /** @description In pixels. */
                height?: components["parameters"]["DrawnHeight"];
                /** @description By default, the result's own. */
                title?: components["parameters"]["DrawnTitle"];
                /** @description Where the viewer stands. By default `oblique`, or along z for a model in the x-y plane. */
                view?: components["parameters"]["DrawnView"];
                /** @description The axis that stands upright; `y` by default. */
                up?: components["parameters"]["DrawnUp"];
                /** @description By default, results of elements are averaged at the nodes. */
                location?: components["schemas"]["DrawnLocation"];
                /** @description 1 fits the model. */
                zoom?: number;
                /** @description The point at the middle of the picture. */
                focus?: number[];
                /** @description The factor on displacements, 0 for none. By default the largest is a twentieth of the model. */
                deformation?: number;
                /** @description Whether the shape at rest is outlined. */
                undeformed?: boolean;
                /** @description How many colours; 9 by default. */
                bands?: number;
                /** @description The default, `viridis`, and `diverging` suit colour-blind readers. */
                palette?: components["schemas"]["Palette"];
                /** @description The lines on faces; `mesh` by default. */
                edges?: "mesh" | "outline" | "none";
                /** @description Whether beams and pipes have their sections. True by default. */
                sections?: boolean;
                /** @description True by default. */
                legend?: boolean;
                /** @description Whether the extremes are tagged. True by default. */
                markers?: boolean;
                /** @description Animates the deformation, as APNG. */
                frames?: number;
            };
            header?: never;
            path: {
                id: components["parameters"]["Id"];
                name: components["parameters"]["Name"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The picture, 1000 by 700 by default. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "image/png": string;
                };
            };
            "4XX": components["responses"]["Problem"];
            "5XX": components["responses"]["Problem"];
        };
    };
    getResultGraph: {
        parameters: {
            query?: {
                /** @description A set id or `last`. A history takes several with commas between them, or `all`. */
                sets?: components["parameters"]["DrawnSets"];
                /** @description One time or frequency, interpolated between sets. */
                times?: components["parameters"]["DrawnTimes"];
                /** @description A named selection, in any case. */
                selection?: components["parameters"]["DrawnSelection"];
                /** @description By default, both faces of shells count. */
                shellLayer?: components["parameters"]["DrawnShellLayer"];
                /** @description A ply of a laminate, or a point of a beam's section. */
                ply?: components["parameters"]["DrawnPly"];
                /** @description Either `global` (the default), `solution`, or a number as on RSYS. */
                axes?: components["parameters"]["DrawnAxes"];
                /** @description What to take of a complex set. */
                complex?: components["parameters"]["DrawnComplex"];
                /** @description In degrees, the phase at which a complex set or an expanded cyclic mode is taken. */
                phase?: components["parameters"]["DrawnPhase"];
                /** @description How a cyclically symmetric result is read; `sector` by default. */
                cyclic?: components["parameters"]["DrawnCyclic"];
                /** @description The sequence number of `smisc`, `nmisc` or `state_variable`. */
                item?: components["parameters"]["DrawnItem"];
                /** @description The unit to convert to. */
                unit?: components["parameters"]["DrawnUnit"];
                /** @description The low end of the range. By default, it fits the values. */
                min?: components["parameters"]["DrawnMin"];
                /** @description The high end of the range. */
                max?: components["parameters"]["DrawnMax"];
                /** @description In pixels. */
                width?: components["parameters"]["DrawnWidth"];
                /** @description In pixels. */
                height?: components["parameters"]["DrawnHeight"];
                /** @description By default, the result's own. */
                title?: components["parameters"]["DrawnTitle"];
                /** @description A curve for each. */
                nodes?: components["schemas"]["EntityId"][];
                /** @description A curve for each. */
                elements?: components["schemas"]["EntityId"][];
                /** @description The x, y and z of two or more points, which straight legs join. */
                path?: number[];
                /** @description Of each leg; 100 by default. */
                divisions?: number;
                /** @description Whether the x axis is logarithmic. */
                logX?: boolean;
                /** @description Whether the y axis is logarithmic. */
                logY?: boolean;
            };
            header?: never;
            path: {
                id: components["parameters"]["Id"];
                name: components["parameters"]["Name"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The graph, 900 by 540 by default. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "image/svg+xml": string;
                    "image/png": string;
                };
            };
            "4XX": components["responses"]["Problem"];
            "5XX": components["responses"]["Problem"];
        };
    };
    getResultReport: {
        parameters: {
            query?: {
                /** @description By default, the result's own. */
                title?: components["parameters"]["DrawnTitle"];
                /** @description Where the viewer stands. By default `oblique`, or along z for a model in the x-y plane. */
                view?: components["parameters"]["DrawnView"];
                /** @description The axis that stands upright; `y` by default. */
                up?: components["parameters"]["DrawnUp"];
                /** @description By default the last set, or the first mode. */
                set?: components["schemas"]["EntityId"];
            };
            header?: never;
            path: {
                id: components["parameters"]["Id"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: components["responses"]["Report"];
            "4XX": components["responses"]["Problem"];
            "5XX": components["responses"]["Problem"];
        };
    };
    createResultReport: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: components["parameters"]["Id"];
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["ReportRequest"];
            };
        };
        responses: {
            200: components["responses"]["Report"];
            "4XX": components["responses"]["Problem"];
            "5XX": components["responses"]["Problem"];
        };
    };
    listResultSelections: {
        parameters: {
            query?: {
                /** @description The `nextCursor` of the page before. */
                cursor?: components["parameters"]["Cursor"];
                /** @description The most items that a page may have. */
                limit?: components["parameters"]["Limit"];
            };
            header?: never;
            path: {
                id: components["parameters"]["Id"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description A page of selections, by name. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["SelectionPage"];
                };
            };
            "4XX": components["responses"]["Problem"];
            "5XX": components["responses"]["Problem"];
        };
    };
    getResultSelection: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: components["parameters"]["Id"];
                name: components["parameters"]["Name"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The selection. As plain text it is a CMBLOCK. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Selection"];
                    "text/plain": string;
                    "application/vnd.gusset.bundle": string;
                };
            };
            "4XX": components["responses"]["Problem"];
            "5XX": components["responses"]["Problem"];
        };
    };
    putResultSelection: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: components["parameters"]["Id"];
                name: components["parameters"]["Name"];
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["ResultSelectionRequest"];
            };
        };
        responses: {
            /** @description The selection, usable at once. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["SelectionSummary"];
                };
            };
            "4XX": components["responses"]["Problem"];
            "5XX": components["responses"]["Problem"];
        };
    };
    deleteResultSelection: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: components["parameters"]["Id"];
                name: components["parameters"]["Name"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            204: components["responses"]["Deleted"];
            "4XX": components["responses"]["Problem"];
            "5XX": components["responses"]["Problem"];
        };
    };
    listResultParameters: {
        parameters: {
            query?: {
                /** @description The `nextCursor` of the page before. */
                cursor?: components["parameters"]["Cursor"];
                /** @description The most items that a page may have. */
                limit?: components["parameters"]["Limit"];
            };
            header?: never;
            path: {
                id: components["parameters"]["Id"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description A page of parameters, by name. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ParameterPage"];
                };
            };
            "4XX": components["responses"]["Problem"];
            "5XX": components["responses"]["Problem"];
        };
    };
    runResultSnippet: {
        parameters: {
            query?: never;
            header?: {
                /** @description For 24 hours, the same request with the same key gives what the first one made. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
            };
            path: {
                id: components["parameters"]["Id"];
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["ResultSnippetRequest"];
            };
        };
        responses: {
            /** @description What it gave. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ResultSnippetRun"];
                };
            };
            "4XX": components["responses"]["Problem"];
            "5XX": components["responses"]["Problem"];
        };
    };
    listPlugins: {
        parameters: {
            query?: {
                /** @description The `nextCursor` of the page before. */
                cursor?: components["parameters"]["Cursor"];
                /** @description The most items that a page may have. */
                limit?: components["parameters"]["Limit"];
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description A page of them. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["PluginPage"];
                };
            };
            "4XX": components["responses"]["Problem"];
            "5XX": components["responses"]["Problem"];
        };
    };
    listOperators: {
        parameters: {
            query?: {
                /** @description The `nextCursor` of the page before. */
                cursor?: components["parameters"]["Cursor"];
                /** @description The most items that a page may have. */
                limit?: components["parameters"]["Limit"];
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description A page of operators, by name. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["OperatorPage"];
                };
            };
            "4XX": components["responses"]["Problem"];
            "5XX": components["responses"]["Problem"];
        };
    };
    getOperator: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                name: components["parameters"]["Name"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The operator. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Operator"];
                };
            };
            "4XX": components["responses"]["Problem"];
            "5XX": components["responses"]["Problem"];
        };
    };
    runOperator: {
        parameters: {
            query?: never;
            header?: {
                /** @description For 24 hours, the same request with the same key gives what the first one made. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
            };
            path: {
                name: components["parameters"]["Name"];
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["OperatorRunRequest"];
            };
        };
        responses: {
            /** @description The outputs. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Run"];
                    "application/vnd.gusset.bundle": string;
                };
            };
            "4XX": components["responses"]["Problem"];
            "5XX": components["responses"]["Problem"];
        };
    };
    runWorkflow: {
        parameters: {
            query?: never;
            header?: {
                /** @description For 24 hours, the same request with the same key gives what the first one made. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["WorkflowRunRequest"];
            };
        };
        responses: {
            /** @description The outputs. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Run"];
                    "application/vnd.gusset.bundle": string;
                };
            };
            "4XX": components["responses"]["Problem"];
            "5XX": components["responses"]["Problem"];
        };
    };
    listWorkflows: {
        parameters: {
            query?: {
                /** @description The `nextCursor` of the page before. */
                cursor?: components["parameters"]["Cursor"];
                /** @description The most items that a page may have. */
                limit?: components["parameters"]["Limit"];
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description A page of workflows. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["StoredWorkflowPage"];
                };
            };
            "4XX": components["responses"]["Problem"];
            "5XX": components["responses"]["Problem"];
        };
    };
    getWorkflow: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                name: components["parameters"]["Name"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The workflow. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["StoredWorkflow"];
                };
            };
            "4XX": components["responses"]["Problem"];
            "5XX": components["responses"]["Problem"];
        };
    };
    putWorkflow: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                name: components["parameters"]["Name"];
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["Workflow"];
            };
        };
        responses: {
            /** @description The workflow. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["StoredWorkflow"];
                };
            };
            "4XX": components["responses"]["Problem"];
            "5XX": components["responses"]["Problem"];
        };
    };
    deleteWorkflow: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                name: components["parameters"]["Name"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            204: components["responses"]["Deleted"];
            "4XX": components["responses"]["Problem"];
            "5XX": components["responses"]["Problem"];
        };
    };
    runStoredWorkflow: {
        parameters: {
            query?: never;
            header?: {
                /** @description For 24 hours, the same request with the same key gives what the first one made. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
            };
            path: {
                name: components["parameters"]["Name"];
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["StoredWorkflowRunRequest"];
            };
        };
        responses: {
            /** @description The outputs. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Run"];
                    "application/vnd.gusset.bundle": string;
                };
            };
            "4XX": components["responses"]["Problem"];
            "5XX": components["responses"]["Problem"];
        };
    };
    listValues: {
        parameters: {
            query?: {
                /** @description The `nextCursor` of the page before. */
                cursor?: components["parameters"]["Cursor"];
                /** @description The most items that a page may have. */
                limit?: components["parameters"]["Limit"];
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description A page of kept values. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["KeptValuePage"];
                };
            };
            "4XX": components["responses"]["Problem"];
            "5XX": components["responses"]["Problem"];
        };
    };
    getValue: {
        parameters: {
            query?: {
                /** @description The table that Arrow and CSV give. */
                table?: components["parameters"]["MeshTable"];
            };
            header?: never;
            path: {
                id: components["parameters"]["Id"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The value. Only fields, their containers and meshes come as Arrow or CSV. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["TaggedValue"];
                    "application/vnd.apache.arrow.stream": string;
                    "text/csv": string;
                    "application/vnd.gusset.bundle": string;
                };
            };
            "4XX": components["responses"]["Problem"];
            "5XX": components["responses"]["Problem"];
        };
    };
    deleteValue: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: components["parameters"]["Id"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            204: components["responses"]["Deleted"];
            "4XX": components["responses"]["Problem"];
            "5XX": components["responses"]["Problem"];
        };
    };
}

export const ROUTES = {
    getHealth: { method: "get", path: "/v1/health", status: 200, takesJson: false },
    getMetrics: { method: "get", path: "/v1/metrics", status: 200, takesJson: false },
    listFiles: { method: "get", path: "/v1/files", status: 200, takesJson: false },
    uploadFile: { method: "post", path: "/v1/files", status: 201, takesJson: false },
    getFile: { method: "get", path: "/v1/files/{id}", status: 200, takesJson: false },
    deleteFile: { method: "delete", path: "/v1/files/{id}", status: 204, takesJson: false },
    downloadFile: { method: "get", path: "/v1/files/{id}/content", status: 200, takesJson: false },
    listModels: { method: "get", path: "/v1/models", status: 200, takesJson: false },
    createModel: { method: "post", path: "/v1/models", status: 201, takesJson: true },
    getModel: { method: "get", path: "/v1/models/{id}", status: 200, takesJson: false },
    deleteModel: { method: "delete", path: "/v1/models/{id}", status: 204, takesJson: false },
    runCommands: { method: "post", path: "/v1/models/{id}/commands", status: 200, takesJson: true },
    solveModel: { method: "post", path: "/v1/models/{id}/solves", status: 200, takesJson: true },
    getModelMesh: { method: "get", path: "/v1/models/{id}/mesh", status: 200, takesJson: false },
    getModelSkin: { method: "get", path: "/v1/models/{id}/skin", status: 200, takesJson: false },
    getModelSection: { method: "get", path: "/v1/models/{id}/section", status: 200, takesJson: false },
    getModelLoads: { method: "get", path: "/v1/models/{id}/loads", status: 200, takesJson: false },
    getModelGeometry: { method: "get", path: "/v1/models/{id}/geometry", status: 200, takesJson: false },
    listModelSelections: { method: "get", path: "/v1/models/{id}/selections", status: 200, takesJson: false },
    getModelSelection: { method: "get", path: "/v1/models/{id}/selections/{name}", status: 200, takesJson: false },
    putModelSelection: { method: "put", path: "/v1/models/{id}/selections/{name}", status: 200, takesJson: true },
    deleteModelSelection: { method: "delete", path: "/v1/models/{id}/selections/{name}", status: 204, takesJson: false },
    listModelParameters: { method: "get", path: "/v1/models/{id}/parameters", status: 200, takesJson: false },
    getModelParameter: { method: "get", path: "/v1/models/{id}/parameters/{name}", status: 200, takesJson: false },
    putModelParameter: { method: "put", path: "/v1/models/{id}/parameters/{name}", status: 204, takesJson: true },
    deleteModelParameter: { method: "delete", path: "/v1/models/{id}/parameters/{name}", status: 204, takesJson: false },
    queryModel: { method: "get", path: "/v1/models/{id}/query", status: 200, takesJson: false },
    listModelFiles: { method: "get", path: "/v1/models/{id}/files", status: 200, takesJson: false },
    downloadModelFile: { method: "get", path: "/v1/models/{id}/files/{name}", status: 200, takesJson: false },
    uploadModelFile: { method: "put", path: "/v1/models/{id}/files/{name}", status: 200, takesJson: false },
    deleteModelFile: { method: "delete", path: "/v1/models/{id}/files/{name}", status: 204, takesJson: false },
    getModelLog: { method: "get", path: "/v1/models/{id}/log", status: 200, takesJson: false },
    listJobs: { method: "get", path: "/v1/jobs", status: 200, takesJson: false },
    getJob: { method: "get", path: "/v1/jobs/{id}", status: 200, takesJson: false },
    deleteJob: { method: "delete", path: "/v1/jobs/{id}", status: 204, takesJson: false },
    cancelJob: { method: "post", path: "/v1/jobs/{id}/cancel", status: 200, takesJson: false },
    followJob: { method: "get", path: "/v1/jobs/{id}/events", status: 200, takesJson: false },
    createStudy: { method: "post", path: "/v1/studies", status: 200, takesJson: true },
    listStudies: { method: "get", path: "/v1/studies", status: 200, takesJson: false },
    getStudy: { method: "get", path: "/v1/studies/{id}", status: 200, takesJson: false },
    deleteStudy: { method: "delete", path: "/v1/studies/{id}", status: 204, takesJson: false },
    cancelStudy: { method: "post", path: "/v1/studies/{id}/cancel", status: 200, takesJson: false },
    retryStudy: { method: "post", path: "/v1/studies/{id}/retry", status: 200, takesJson: false },
    followStudy: { method: "get", path: "/v1/studies/{id}/events", status: 200, takesJson: false },
    listStudyRows: { method: "get", path: "/v1/studies/{id}/rows", status: 200, takesJson: false },
    getStudyTable: { method: "get", path: "/v1/studies/{id}/table", status: 200, takesJson: false },
    listResults: { method: "get", path: "/v1/results", status: 200, takesJson: false },
    createResult: { method: "post", path: "/v1/results", status: 201, takesJson: true },
    getResult: { method: "get", path: "/v1/results/{id}", status: 200, takesJson: false },
    deleteResult: { method: "delete", path: "/v1/results/{id}", status: 204, takesJson: false },
    getResultMesh: { method: "get", path: "/v1/results/{id}/mesh", status: 200, takesJson: false },
    getResultField: { method: "get", path: "/v1/results/{id}/fields/{name}", status: 200, takesJson: false },
    getResultSkin: { method: "get", path: "/v1/results/{id}/skin", status: 200, takesJson: false },
    getSkinValues: { method: "get", path: "/v1/results/{id}/skin/values", status: 200, takesJson: false },
    getResultSection: { method: "get", path: "/v1/results/{id}/section", status: 200, takesJson: false },
    getIsosurfaces: { method: "get", path: "/v1/results/{id}/isosurfaces", status: 200, takesJson: false },
    exportResult: { method: "get", path: "/v1/results/{id}/export", status: 200, takesJson: false },
    getResultImage: { method: "get", path: "/v1/results/{id}/fields/{name}/image", status: 200, takesJson: false },
    getResultGraph: { method: "get", path: "/v1/results/{id}/fields/{name}/graph", status: 200, takesJson: false },
    getResultReport: { method: "get", path: "/v1/results/{id}/report", status: 200, takesJson: false },
    createResultReport: { method: "post", path: "/v1/results/{id}/report", status: 200, takesJson: true },
    listResultSelections: { method: "get", path: "/v1/results/{id}/selections", status: 200, takesJson: false },
    getResultSelection: { method: "get", path: "/v1/results/{id}/selections/{name}", status: 200, takesJson: false },
    putResultSelection: { method: "put", path: "/v1/results/{id}/selections/{name}", status: 200, takesJson: true },
    deleteResultSelection: { method: "delete", path: "/v1/results/{id}/selections/{name}", status: 204, takesJson: false },
    listResultParameters: { method: "get", path: "/v1/results/{id}/parameters", status: 200, takesJson: false },
    runResultSnippet: { method: "post", path: "/v1/results/{id}/snippets", status: 200, takesJson: true },
    listPlugins: { method: "get", path: "/v1/plugins", status: 200, takesJson: false },
    listOperators: { method: "get", path: "/v1/operators", status: 200, takesJson: false },
    getOperator: { method: "get", path: "/v1/operators/{name}", status: 200, takesJson: false },
    runOperator: { method: "post", path: "/v1/operators/{name}/runs", status: 200, takesJson: true },
    runWorkflow: { method: "post", path: "/v1/workflow-runs", status: 200, takesJson: true },
    listWorkflows: { method: "get", path: "/v1/workflows", status: 200, takesJson: false },
    getWorkflow: { method: "get", path: "/v1/workflows/{name}", status: 200, takesJson: false },
    putWorkflow: { method: "put", path: "/v1/workflows/{name}", status: 200, takesJson: true },
    deleteWorkflow: { method: "delete", path: "/v1/workflows/{name}", status: 204, takesJson: false },
    runStoredWorkflow: { method: "post", path: "/v1/workflows/{name}/runs", status: 200, takesJson: true },
    listValues: { method: "get", path: "/v1/values", status: 200, takesJson: false },
    getValue: { method: "get", path: "/v1/values/{id}", status: 200, takesJson: false },
    deleteValue: { method: "delete", path: "/v1/values/{id}", status: 204, takesJson: false },
} as const;
